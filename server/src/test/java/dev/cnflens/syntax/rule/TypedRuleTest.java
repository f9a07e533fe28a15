package dev.cnflens.syntax.rule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.encode.RuleTooLarge;
import dev.cnflens.testing.RandomRules;
import dev.cnflens.testing.TruthTable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedRuleTest {
  private static final long QUICK_STEPS = 25_000_000;

  private static TypedRule parse(String text) throws RuleSyntaxError {
    return TypedRule.parse(text, new Span(0, text.length()));
  }

  /** Of a rule whose operands are numbers. */
  private static List<int[]> clauses(String text) throws RuleSyntaxError, RuleTooLarge {
    TypedRule rule = parse(text);
    return rule.clauses(numbers(rule), Budget.unlimited().withSteps(QUICK_STEPS));
  }

  private static int[] numbers(TypedRule rule) {
    return rule.operands().stream().mapToInt(token -> Integer.parseInt(token.text())).toArray();
  }

  private static String written(String text) throws RuleSyntaxError, RuleTooLarge {
    return clauses(text).stream().map(Arrays::toString).collect(Collectors.joining());
  }

  private static String joined(int count, String operator, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(operator));
  }

  private static void assertExact(RandomRules.Sample sample, int variables, List<int[]> clauses) {
    Formula formula = Formula.of(variables, clauses.toArray(int[][]::new));
    assertArrayEquals(
        TruthTable.assignments(formula).filter(sample.holds()).toArray(),
        TruthTable.models(formula),
        sample.text());
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = formula.clause(i);
      assertFalse(clause.isTautology(), sample.text());
      assertEquals(clause.size(), formula.length(i), sample.text());
      assertEquals(
          1,
          clauses.stream().filter(other -> Arrays.stream(other).allMatch(clause::contains)).count(),
          sample.text());
    }
  }

  @Test
  void randomRulesMeanWhatTheTruthTableSays() throws Exception {
    Random random = new Random(15);
    for (int round = 0; round < 1500; round++) {
      int variables = 1 + random.nextInt(7);
      RandomRules.Sample sample =
          new RandomRules(random, variables, Integer::toString).next(1 + random.nextInt(4));
      assertExact(sample, variables, clauses(sample.text()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          4 -> 9 & !2;              [-4, 9][-4, -2]
          exactly(1, 1, 2, 3);      [1, 2, 3][-1, -2][-1, -3][-2, -3]
          !1 & 2;                   [-1][2]
          1 & 2 ^ 3;                [1, 3][-1, -2, -3][2, 3]
          1 ^ 2 | 3;                [1, 2, 3][-1, -2, 3]
          1 | 2 -> 3;               [-1, 3][-2, 3]
          1 -> 2 -> 3;              [-1, -2, 3]
          1 -> 2 <-> 3;             [1, 3][-1, 2, -3][-2, 3]
          1 AND NOT 2 # a remark;   [1][-2]
          1 ^ 2 ^ 1;                [2]
          1 & !1;                   []
          atleast(99999999999, 1);  []
          1 | !1;                   ''
          """)
  void writesTheClausesInTheOrderOfTheRule(String rule, String expected) throws Exception {
    assertEquals(expected, written(rule));
  }

  @Test
  void readsNames() throws Exception {
    assertEquals(
        List.of("größe_2", "child seat", "a \"b\"", "sum[3]", "7z", "and", "OR", "exactly"),
        parse("größe_2|\"child seat\"|\"a \\\"b\\\"\"|sum[3]|7z|\"and\" or OR|exactly")
            .operands()
            .stream()
            .map(Token::text)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "not", "NOT", "12", "a b", "a\\", "\"", "x-1", "#1", "s[1]", " a"})
  void aSpelledNameReadsBack(String name) throws Exception {
    List<Token> operands = parse(RuleLexer.spell(name, RuleDialect.EMBEDDED) + " -> b").operands();
    assertEquals(name, operands.get(0).text());
    assertFalse(operands.get(0).isNumber());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a ->;              ->;  the line ends where a name or a number should follow
          (a | b;            b;   an operator or ")"
          a & & b;           &;   "&" stands where a name or a number should
          a & or;            or;  "or" stands where a name
          child-seat -> b;   -;   double quotes
          a = b;             =;   Write <->
          a | b 0;           0;   no closing 0
          a | 0;             0;   no variable 0
          a | 10000001;      10000001; limit
          a | "b;            "b;  closing quote
          a | "";            "";  empty
          exactly(a, b);     a;   how many
          atmost(1);         );   a comma
          """)
  void saysWhereAndWhatIsWrong(String rule, String place, String cause) {
    RuleSyntaxError error = assertThrows(RuleSyntaxError.class, () -> parse(rule));
    assertEquals(place, error.span().in(rule));
    assertTrue(String.valueOf(error.getMessage()).contains(cause), error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "!(2 & ", "atleast(1, "})
  void refusesDeepNestingAndNothingLess(String opening) throws Exception {
    int limit = TokenStream.DEEPEST_NESTING;
    assertFalse(clauses(opening.repeat(limit) + "1" + ")".repeat(limit)).isEmpty());
    for (int depth : new int[] {limit + 1, 200_000}) {
      String rule = opening.repeat(depth) + "1" + ")".repeat(depth);
      RuleSyntaxError error = assertThrows(RuleSyntaxError.class, () -> parse(rule));
      assertTrue(String.valueOf(error.getMessage()).contains("nested too deeply"));
    }
  }

  @Test
  void longChainsAreNoNesting() throws Exception {
    assertEquals("[-1]", written("!".repeat(100_001) + "1"));
    assertEquals(1, clauses(joined(20_000, "->", Integer::toString)).size());
    assertEquals(1, clauses("atleast(1," + joined(5000, ",", Integer::toString) + ")").size());
    assertEquals(5000, clauses("9999 -> " + joined(5000, "&", Integer::toString)).size());
  }

  @Test
  void fuzzedTextIsParsedOrRefusedAtAPlaceInIt() throws RuleTooLarge {
    List<String> pieces =
        List.of(
            "a",
            "b",
            "1",
            "0",
            " ",
            " ",
            "(",
            ")",
            ",",
            "!",
            "-",
            "&",
            "|",
            "^",
            "->",
            "<->",
            "<",
            ">",
            "=",
            "\"",
            "\\",
            "not",
            "or",
            "exactly(",
            "atmost(1,",
            "[",
            "]",
            "#",
            "¬",
            "😀",
            "\uD800",
            "\0");
    Random random = new Random(16);
    int parsed = 0;
    for (int round = 0; round < 60_000; round++) {
      String text = joined(random.nextInt(9), "", i -> pieces.get(random.nextInt(pieces.size())));
      try {
        TypedRule rule = parse(text);
        rule.clauses(
            IntStream.rangeClosed(1, rule.operands().size()).toArray(), Budget.unlimited());
        parsed++;
      } catch (RuleSyntaxError error) {
        assertTrue(
            error.span().start() <= error.span().end() && error.span().end() <= text.length());
      }
    }
    assertTrue(parsed > 500, parsed + " parsed");
  }

  @Test
  void theLimitIsTenThousandClauses() throws Exception {
    String hundred = joined(100, "&", Integer::toString);
    String product = hundred + "|" + joined(100, "&", i -> Integer.toString(100 + i));
    assertEquals(10_000, clauses(product).size());
    assertThrows(RuleTooLarge.class, () -> clauses("(" + product + ") & 999"));
    assertEquals(9871, clauses("exactly(1," + joined(141, ",", Integer::toString) + ")").size());
    assertEquals(8192, clauses(joined(14, "^", Integer::toString)).size());
  }

  @Test
  void refusesHugeRulesQuickly() {
    for (String rule :
        List.of(
            joined(15, "^", Integer::toString),
            joined(900, "^", Integer::toString),
            joined(40, "|", i -> i + "&" + (100 + i)),
            joined(5000, "|", i -> i + "&" + (10_000 + i)),
            "exactly(30," + joined(60, ",", Integer::toString) + ")",
            "atmost(2000," + joined(5000, ",", Integer::toString) + ")")) {
      RuleTooLarge refusal = assertThrows(RuleTooLarge.class, () -> clauses(rule));
      assertTrue(String.valueOf(refusal.getMessage()).contains("10,000 clauses"));
    }
  }

  @Test
  void aLargePartDoesNoHarmIfTheResultIsSmall() throws Exception {
    String parity = "(" + joined(60, "^", Integer::toString) + ")";
    String pairs = "(" + joined(40, "|", i -> i + "&" + (100 + i)) + ")";
    String half = "exactly(20," + joined(40, ",", Integer::toString) + ")";
    assertEquals("", written(parity + " <-> " + parity));
    assertEquals("[999]", written("999 & (999 | " + pairs + ")"));
    assertEquals("[1][101]", written(pairs + " & 1 & 101"));
    assertEquals("[999]", written("999 | " + half + " & !" + half));
    assertEquals(40, clauses("!" + pairs).size());
  }

  @Test
  void aWholeCnfOnOneLineNeedsNoDiagram() throws Exception {
    Random random = new Random(17);
    String rule =
        joined(
            300,
            " & ",
            i ->
                "("
                    + (1 + random.nextInt(90))
                    + "|-"
                    + (91 + random.nextInt(90))
                    + "|"
                    + (200 + i)
                    + ")");
    assertEquals(300, clauses(rule).size());
  }
}
