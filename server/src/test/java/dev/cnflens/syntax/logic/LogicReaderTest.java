package dev.cnflens.syntax.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.testing.TruthTable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, {@code $} is a line end. */
class LogicReaderTest {
  private static ParseResult read(String text) {
    return FormulaReader.read(text.replace('$', '\n'), Format.LOGIC);
  }

  private static String names(ParseResult reading) {
    return IntStream.of(reading.names().named())
        .mapToObj(variable -> reading.names().name(variable).orElseThrow())
        .collect(Collectors.joining(" "));
  }

  private static List<String> places(String text) {
    ParseResult reading = read(text);
    return reading.problems().stream().map(problem -> problem.span().in(reading.text())).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ``;                                                    1;    ``
          c or d$c;                                              2;    c d
          p -> x$w$-v;                                           3;    p x w v
          alarm -> false$alarm | quiet;                          1;    alarm quiet
          true$a | False;                                        1;    a
          "true" | "a b";                                        3;    true a b
          (a | b)$&$(b -> d);                                    4;    a b d
          a |  # why$$  b$and d;                                 5;    a b d
          exactly(1,$a,$b$);                                     2;    a b
          a % x$b // y;                                          1;    a b
          weight -> show$let | var$for[1] & in & if & any & mod; 9;    weight show let var for[1] in if any mod
          q[1][2] & !q[1, 2];                                    0;    q[1,2]
          x[-7 div 2] & x[-7 mod 2] & x[abs(2 - 5) * 2 + 1];     1;    x[-4] x[1] x[7]
          x[7 - 2 - 1] & x[12 div 2 * 3] & x[7 mod -2];          1;    x[4] x[18] x[-1]
          let n = 5$any(x[i] for i in n div 2..n - 1);           7;    x[2] x[3] x[4]
          let n = 9$  - 1$  div 1$  mod 2$x[n]$mod$-div;         1;    x[8] mod div
          x[n]$let n = 2$-y;                                     1;    x[2] y
          any(x[i] for i in 1..0);                               0;    ``
          all(x[i] for i in {})$for i in 2..1: y;                1;    ``
          exactly(1, x[i] for i in {1, 1, 2});                   2;    x[1] x[2]
          exactly(1, x[i] for i in 1..2, y, z[j] for j in 1..1); 4;    x[1] x[2] y z[1]
          atmost(-1, a);                                         0;    a
          atleast(-1, a) & atmost(9, b);                         4;    a b
          for i in 1..3, j in i..3 if i != j: x[i, j];           1;    x[1,2] x[1,3] x[2,3]
          for i in 1..2: for j in 1..i:$  x[i, j];               1;    x[1,1] x[2,1] x[2,2]
          for i in 0..4 if i != 0 and 4 mod i = 0: x[i];         1;    x[1] x[2] x[4]
          for i in 1..4 if !(i = 1) & (i > 2 -> i = 4): x[i];    1;    x[2] x[4]
          let s = {b, a}$for u in s, v in s if u < v: x[u, v];   1;    x[b,a]
          let e = {(1, red)}$all(x[k, u] for (u, k) in e);       1;    x[red,1]
          let s = {red}$x[red];                                  1;    x[red]
          a$var b, a, q[r] for r in 1..2, z;                     16;   b a q[1] q[2] z
          a | b$weight a 0.25$weight !a 3/4;                     1.25; a b
          a$weight a 2.5e-1 # rare;                              0.25; a
          a$weight a 3;                                          3;    a
          x[1] | x[2]$for i in 1..2: weight x[i] 0.5;            0.75; x[1] x[2]
          a | b | d$show a$show b;                               4;    a b d
          a | b$show a$weight a 0.2$weight b 7;                  1;    a b
          """)
  void counts(String text, String answer, String names) {
    ParseResult reading = read(text);
    assertTrue(reading.isCountable(), reading.problems().toString());
    assertEquals(
        answer,
        Numerals.spell(TruthTable.answer(reading.formula(), reading.question().orElseThrow())));
    assertEquals(names, names(reading));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a >> b;                               >>;      Write ->
          a /\\ b;                              /\\;     Write &
          (a v b) & d;                          v;       Write |
          coffee implies sugar;                 implies; Write ->
          c implies d;                          implies; Write ->
          carol = dave;                         =;       Write <->
          a --> b;                              -->;     Write ->
          Implies(a, b);                        Implies; Write a -> b
          and(a, b);                            and;     Write a & b
          if a then b;                          if;      write a -> b
          q(1, 2);                              q;       square brackets
          c a remark;                           c;       starts with #
          p cnf 3 2;                            p;       no header
          1 | a;                                1;       no variable
          n = 8;                                n;       let n = 8
          a ->;                                 ->;      ends where a name
          a ->$let n = 3;                       ->;      ends where a name
          (a | b$d;                             (;       not closed
          a | b);                               );       closes nothing
          x[i];                                 i;       has no value
          x[i] for i in 1..3;                   for;     before its rule
          for i in 1..3 x[i];                   x;       ":"
          for i, j in 1..3: x[i];               ,;       its own set
          for i in 1..3: x[i] -> i = 2;         =;       stands in its loop
          for i in 3: x[i];                     3;       a set
          for i in 1..3 if i == 2: x[i];        ==;      Write =
          for i in 1..3 if i % 2 = 0: x[i];     i;       mod
          for i in 1..3 if i: x[i];             i;       a condition
          for i in 1..3 if 1 < i < 3: x[i];     <;       no chain
          for i in 1..3: x[6 div (i - 2)];      6 div (i - 2); Here i = 2
          for i in 1..2, i in 1..2: x[i];       i;       already
          for k in {red}: k;                    k;       x[k]
          for k in {red}: x[k + 1];             k;       is a symbol
          for e in {(1, 2)}: x[e];              e;       (u, v)
          for (u, v) in 1..2: x[u];             1..2;    2 names
          let s = {green}$x[gren];              gren;    "green"
          let s = {1..3};                       1..3;    without braces
          let n = 1$let n = 2;                  n;       already
          let n = m$let m = 2;                  m;       above
          let n = 999999999999 * 999999999999;  999999999999 * 999999999999; too large
          var motor$moter;                      moter;   "motor"
          var x[1]$for i in 1..2: x[i];         x[i];    "x[2]" is not declared
          a$show b;                             b;       no rule mentions
          a$weight a much;                      much;    no weight
          a | b$weight a 2;                     weight a 2; ambiguous
          a$weight a 1$weight !a 1$weight a 2;  weight a 2; already
          """)
  void namesThePlaceAndTheCause(String text, String place, String cause) {
    ParseResult reading = read(text);
    assertEquals(List.of(place), places(text));
    String message = reading.firstError().orElseThrow().message();
    assertTrue(message.contains(cause), message);
    assertTrue(reading.question().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "False", "q[1]$q[2]", "let s = {$1,$2$}$any(q[i] for i in s)"})
  void aTextWithoutAnOperatorIsKnownByItsContent(String text) {
    ParseResult reading = FormulaReader.read(text.replace('$', '\n'), null);
    assertEquals(Format.LOGIC, reading.format());
    assertTrue(reading.isCountable());
  }

  @ParameterizedTest
  @ValueSource(strings = {"garbage", "milk$eggs", "UNSAT", "[mysqld]$log = true", "1 2 0$true"})
  void otherTextsAreNoLogicFiles(String text) {
    assertFalse(FormulaReader.read(text.replace('$', '\n'), null).isCountable());
  }

  @Test
  void oneFaultyLineHidesNoOtherAndCausesNone() {
    assertEquals(
        List.of("(", ">>", "&", "j", "(", "/\\", "->", "6 div 0"),
        places("(a | b$d >> e$f & & g$  | h$x[j]$any(a,b$a /\\ b$a ->$for i in 1..2: x[6 div 0]"));
    assertEquals(List.of("}"), places("let s = {red, 1 +}$for k in s: x[k, red]"));
    assertEquals(List.of("m"), places("var x[i] for i in 1..m$x[1]"));
    assertEquals(List.of("&"), places("exactly(1,$  a & & b,$  d$)"));
  }

  @Test
  void aSlipIsOfferedButNeverEvident() {
    ParseResult reading = read("sprinker | rain$sprinkler -> wet$sprinkler");
    ParseProblem slip = reading.problems().get(0);
    ParseProblem.Repair repair = Objects.requireNonNull(slip.repair());
    assertTrue(reading.isCountable());
    assertEquals(ParseProblem.Kind.SIMILAR_NAME, slip.kind());
    assertFalse(repair.isEvident());
    assertTrue(Edit.apply(reading.text(), repair.edits().get()).startsWith("sprinkler | rain"));
    assertEquals(List.of(), places("sprinker | sprinkler$sprinker ^ sprinkler"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rain Rain",
        "motor moter",
        "rain rian",
        "wet wett",
        "dan_blue dan_bleu",
        "dan_blue danBlue",
        "lights light",
        "sprinkler prinkler",
        "seat1 saet1",
        "x[1] X[1]"
      })
  void slips(String pair) {
    assertEquals(1, places(pair.replace(" ", " | ")).size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dan_blue ann_blue", "dan_red ann_red", "x1 x2", "seat1 seat12", "horse house",
            "light night",
        "rain train", "node_a node_b", "nodeA nodeB", "optiona optionb", "locked unlocked",
            "cat car",
        "tea team", "x1_12 x11_2", "a b"
      })
  void namesThatDifferInMeaning(String pair) {
    assertEquals(List.of(), places(pair.replace(" ", " | ")));
  }

  @Test
  void aRemarkThatLooksLikeADivisionIsPointedOut() {
    assertEquals(List.of("// 2"), places("let n = 8 // 8 queens$let half = n // 2"));
  }

  @Test
  void aRoundIsNamedByItsValues() {
    ParseResult reading = read("a$for (u, k) in {(1, red), (2, blue)}, j in 7..7: x[u, k]");
    assertEquals("u = 2, k = blue, j = 7", reading.spans().round(2).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for i in 1..1000000000000: x[i]",
        "var x[i, j, k] for i in 1..1000, j in 1..1000, k in 1..1000",
        "for i in 1..9000, j in 1..9000 if i > j + 9000: x",
        "for i in 1..2000000: true"
      })
  void refusesLongLoopsBeforeAnyVariableIsMade(String text) {
    ParseResult reading = read("a$" + text);
    assertEquals(ParseProblem.Kind.LIMIT, reading.firstError().orElseThrow().kind());
    assertEquals(List.of(text), places("a$" + text));
    assertEquals(0, reading.formula().variables());
  }

  @Test
  void refusesTooManyClausesBeforeTheyAreWritten() {
    ParseResult reading = read("a$for j in 1..900: exactly(500, x[i] for i in 1..1000)");
    assertTrue(reading.firstError().orElseThrow().message().contains("20,000,000 literals"));
    assertEquals(0, reading.formula().clauseCount());
  }

  @Test
  void refusesDeepNesting() {
    String loops =
        IntStream.range(0, 5000)
            .mapToObj(i -> "for i" + i + " in 1..1:")
            .collect(Collectors.joining());
    for (String text :
        List.of("(".repeat(50_000), "x[" + "(".repeat(50_000), "all(".repeat(101), loops + "a")) {
      assertTrue(read(text).firstError().orElseThrow().message().contains("nested too deeply"));
    }
    assertTrue(read("x[" + "1+".repeat(50_000) + "-".repeat(50_000) + "1]").isCountable());
    assertTrue(read("(".repeat(100) + "a" + ")".repeat(100)).isCountable());
  }
}
