package dev.cnflens.syntax.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.hover.Hovered;
import dev.cnflens.ide.navigation.Completions;
import dev.cnflens.ide.navigation.Navigation;
import dev.cnflens.ide.outline.Folding;
import dev.cnflens.ide.outline.Outline;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.write.Conversion;
import dev.cnflens.testing.RandomRules;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogicPropertiesTest {
  private static final int N = 6;

  private static final List<String> PIECES =
      List.of(
          ("a|b|c|x[i]|q[1,2]|n|i|s|red|1|0|99999999999999999999| | |\n|\n|\r\n|(|)|[|]|{|}|,|:|..|=|!=|<|+|*|-|!|&"
                  + "|->|<->|^|>>|\"|#|%|//| not | or | div | mod |abs(|let |var |show |weight | 0.5|for |for i in 1..n"
                  + "| in | if |any(|exactly(1,|true|let n = 3\n|let s = {red, (1, 2)}\n|😀|\uD800|\0|\uFEFF")
              .split("\\|", -1));

  /** A rule of a logic file, and its meaning as worked out by Java's own loops. */
  private record Line(String text, IntPredicate holds) {}

  /** The rule speaks of x[1] to x[N]; each round turns them by i places. */
  private static Line randomLine(Random random) {
    RandomRules.Sample rule =
        new RandomRules(random, N, v -> "x[(i + " + (v - 1) + ") mod n + 1]").next(2);
    int first = random.nextInt(5) - 2;
    int last = first + random.nextInt(5) - 1;
    int skipped = random.nextInt(3);
    int[] rounds = IntStream.rangeClosed(first, last).filter(i -> i != skipped).toArray();
    String loop = "for i in " + first + ".." + last + " if i != " + skipped;
    int bound = random.nextInt(3);
    List<String> openings =
        List.of(
            "any(",
            "all(",
            "exactly(" + bound + ", ",
            "atmost(" + bound + ",\n ",
            "atleast(n - " + (N - bound) + ", ");
    int form = random.nextInt(openings.size() + 1);
    String text =
        form < openings.size()
            ? openings.get(form) + rule.text() + " " + loop + ")"
            : loop + ": " + rule.text();
    return new Line(
        text,
        assignment -> {
          long count =
              IntStream.of(rounds).filter(i -> rule.holds().test(turned(assignment, i))).count();
          return switch (form) {
            case 0 -> count > 0;
            case 2 -> count == bound;
            case 3 -> count <= bound;
            case 4 -> count >= bound;
            default -> count == rounds.length;
          };
        });
  }

  private static int turned(int assignment, int places) {
    int shift = Math.floorMod(places, N);
    return ((assignment >> shift) | (assignment << (N - shift))) & ((1 << N) - 1);
  }

  /** With weights, x[v] weighs v + 1 and its negation 1. With a projection, three are shown. */
  private static long expected(List<Line> lines, boolean weighted, boolean projected) {
    return IntStream.range(0, 1 << N)
        .filter(assignment -> lines.stream().allMatch(line -> line.holds.test(assignment)))
        .map(model -> projected ? model & 7 : model)
        .distinct()
        .mapToLong(
            model ->
                IntStream.rangeClosed(1, N)
                    .filter(v -> weighted && TruthTable.isTrue(v, model))
                    .reduce(1, (product, v) -> product * (v + 1)))
        .sum();
  }

  @Test
  void randomLoopsMeanWhatTheTruthTableSaysInAllFourTypesAndAsDimacs() {
    Random random = new Random(21);
    int compared = 0;
    for (int round = 0; round < 600; round++) {
      boolean weighted = round % 2 == 1;
      boolean projected = round % 4 >= 2;
      List<Line> lines = new ArrayList<>();
      StringBuilder text = new StringBuilder("# 6 switches\nlet n = 6\nvar x[v] for v in 1..n\n");
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        lines.add(randomLine(random));
        text.append(lines.get(lines.size() - 1).text).append('\n');
      }
      text.append(projected ? "show x[1], x[v] for v in 2..3\n" : "");
      for (int v = 1; weighted && v <= N; v++) {
        text.append("weight x[" + v + "] " + (v + 1) + "\nweight !x[" + v + "] 1\n");
      }
      ParseResult logic = FormulaReader.read(text.toString(), Format.LOGIC);
      assertEquals(List.of(), logic.problems(), logic.text());
      if (logic.formula().variables() <= 12) {
        ParseResult dimacs = FormulaReader.read(Conversion.of(logic, Format.DIMACS).text(), null);
        for (ParseResult reading : List.of(logic, dimacs)) {
          assertEquals(
              Rational.of(expected(lines, weighted, projected), 1),
              TruthTable.answer(reading.formula(), reading.question().orElseThrow()),
              reading.text());
          assertEquals("x[6]", reading.names().name(N).orElseThrow());
        }
        compared++;
      }
    }
    assertTrue(compared > 500, compared + " compared");
  }

  @Test
  void aConvertedRuleStaysLiveIfDimacsCanHoldIt() {
    String text =
        "let n = 2\nq[1, 2] | \"a b\" # why\nq[1,2]\n  -> false\nq[1, n] | c\nfor i in 1..n: p[i]\n";
    String dimacs = Conversion.of(FormulaReader.read(text, Format.LOGIC), Format.DIMACS).text();
    assertEquals(
        List.of(
            "c rule: q[1, 2] | \"a b\"",
            "c rule: q[1,2] -> false",
            "c from rule: q[1, n] | c",
            "c from rule: for i in 1..n: p[i]"),
        dimacs.lines().filter(line -> line.contains("rule:")).toList());
    assertFalse(
        Findings.of(Snapshot.of(dimacs, null), Budget.unlimited()).list(99).stream()
            .anyMatch(finding -> finding.code() == Code.STALE_RULE));
  }

  @Test
  void fuzzedTextIsReadOrRefusedAtAPlaceInItAndNoFeatureThrows() {
    Random random = new Random(22);
    int countable = 0;
    for (int round = 0; round < 12_000; round++) {
      String text = round % 2 == 0 ? randomPieces(random, random.nextInt(12)) : mutated(random);
      Snapshot snapshot = Snapshot.of(text, round % 8 < 6 ? Format.LOGIC : Format.DIMACS);
      ParseResult reading = snapshot.reading();
      for (ParseProblem problem : reading.problems()) {
        assertTrue(
            0 <= problem.span().start()
                && problem.span().start() <= problem.span().end()
                && problem.span().end() <= text.length(),
            text);
      }
      assertEquals(reading.question().isEmpty(), reading.firstError().isPresent(), text);
      int cursor = random.nextInt(text.length() + 1);
      Completions.at(snapshot, cursor)
          .forEach(item -> assertTrue(item.edit().span().touches(cursor), text));
      new Navigation(snapshot)
          .highlights(cursor)
          .forEach(span -> assertTrue(span.end() <= text.length(), text));
      Hovered.at(snapshot, cursor)
          .ifPresent(hovered -> assertTrue(hovered.span().touches(cursor), text));
      new Outline(snapshot).symbols().forEach(symbol -> assertFalse(symbol.name().isBlank(), text));
      Folding.of(snapshot, 9).forEach(fold -> assertTrue(fold.firstLine() < fold.lastLine(), text));
      countable += reading.isCountable() ? 1 : 0;
    }
    assertTrue(countable > 1000, countable + " countable");
  }

  private static String randomPieces(Random random, int count) {
    StringBuilder text = new StringBuilder();
    for (int left = count; left > 0; left--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private static String mutated(Random random) {
    StringBuilder text =
        new StringBuilder("let n = 6\n" + randomLine(random).text + "\nshow x[1]\n");
    int at = random.nextInt(text.length());
    return text.replace(at, at + random.nextInt(3), randomPieces(random, random.nextInt(2)))
        .toString();
  }
}
