package dev.cnflens.testing;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.ide.Snapshot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded file of rules and loops, or of clauses with XOR or cardinality lines. Each line has its
 * meaning worked out apart from the readers, over assignments as in {@link TruthTable}. There are
 * enough variables for the long lines to get helpers.
 */
public record RandomConstraints(Kind kind, int variables, List<Line> lines, Question question) {
  /** The formats, each with the word in its header. */
  public enum Kind {
    XOR("cnf"),
    KNF("knf"),
    PLUS("cnf+"),
    LOGIC("");

    private final String keyword;

    Kind(String keyword) {
      this.keyword = keyword;
    }
  }

  /** A constraint. Its rounds are keyed by their values, or by the empty string without a loop. */
  public record Line(String text, Map<String, IntPredicate> rounds) {
    Line(String text, IntPredicate holds) {
      this(text, Map.of("", holds));
    }

    public boolean holds(int assignment) {
      for (IntPredicate round : rounds.values()) {
        if (!round.test(assignment)) {
          return false;
        }
      }
      return true;
    }
  }

  /** A file that asks for #SAT. */
  public static RandomConstraints of(Random random) {
    Kind kind =
        random.nextBoolean()
            ? Kind.LOGIC
            : List.of(Kind.XOR, Kind.KNF, Kind.PLUS).get(random.nextInt(3));
    RandomConstraints file =
        new RandomConstraints(kind, 11 + random.nextInt(2), List.of(), Question.PLAIN);
    for (int left = 1 + random.nextInt(7); left > 0; left--) {
      file = file.withLine(random);
    }
    return file;
  }

  /** The same lines with a question of any of the four types. */
  public RandomConstraints asking(Random random) {
    Map<Integer, Weight> weights = new HashMap<>();
    Set<Integer> shown = new HashSet<>(Set.of(1));
    for (int variable = 1; variable <= variables; variable++) {
      weights.put(variable, new Weight(whole(1 + random.nextInt(3)), whole(1 + random.nextInt(3))));
      if (random.nextBoolean()) {
        shown.add(variable);
      }
    }
    Question.Type type = Question.Type.of(random.nextBoolean(), random.nextBoolean());
    return new RandomConstraints(
        kind, variables, lines, new Question(type, weights, Weight.ONE, shown));
  }

  /** After one line has been added, deleted or replaced, or a variable added before the helpers. */
  public RandomConstraints edited(Random random) {
    List<Line> fewer = new ArrayList<>(lines);
    if (!fewer.isEmpty()) {
      fewer.remove(random.nextInt(fewer.size()));
    }
    RandomConstraints shorter = new RandomConstraints(kind, variables, fewer, question);
    return switch (random.nextInt(4)) {
      case 0 -> withLine(random);
      case 1 -> shorter;
      case 2 -> shorter.withLine(random);
      default -> new RandomConstraints(kind, Math.min(13, variables + 1), lines, question);
    };
  }

  public String fileName() {
    return kind == Kind.LOGIC ? "rules.logic" : "lines.cnf";
  }

  /** Constraint i is on line i + 2, counted from 1. */
  public String text() {
    boolean logic = kind == Kind.LOGIC;
    List<String> text = new ArrayList<>();
    text.add(
        logic
            ? "var v[i] for i in 1.." + variables
            : "p " + kind.keyword + " " + variables + " " + lines.size());
    lines.forEach(line -> text.add(line.text()));
    for (int v = 1; question.type().isWeighted() && v <= variables; v++) {
      for (int literal : new int[] {v, -v}) {
        Weight both = question.weight(v);
        String weight = " " + (literal > 0 ? both.positive() : both.negative()).numerator();
        text.add(
            logic ? "weight " + name(literal) + weight : "c p weight " + literal + weight + " 0");
      }
    }
    if (question.type().isProjected()) {
      int[] shown = question.shown().stream().mapToInt(v -> v).sorted().toArray();
      text.add(logic ? "show " + names(shown, ", ") : "c p show " + numbers(shown) + " 0");
    }
    return String.join("\n", text) + "\n";
  }

  public IntStream assignments() {
    return IntStream.range(0, 1 << variables);
  }

  /** The assignments that satisfy the lines whose indices pass a test. */
  public IntStream models(IntPredicate kept) {
    List<Line> some = IntStream.range(0, lines.size()).filter(kept).mapToObj(lines::get).toList();
    return assignments().filter(a -> some.stream().allMatch(line -> line.holds(a)));
  }

  public IntStream models() {
    return models(line -> true);
  }

  public Snapshot read() {
    return Snapshot.ofFile(text(), fileName());
  }

  /** Whether every assignment that satisfies the kept lines passes a test. */
  public boolean implies(IntPredicate kept, IntPredicate consequence) {
    return models(kept).allMatch(consequence);
  }

  public Rational answer() {
    return TruthTable.answer(variables, models(), question);
  }

  private RandomConstraints withLine(Random random) {
    List<Line> more = new ArrayList<>(lines);
    Line line =
        random.nextInt(8) == 0 && !lines.isEmpty()
            ? lines.get(random.nextInt(lines.size()))
            : kind == Kind.LOGIC ? rule(random) : dimacsLine(random);
    more.add(random.nextInt(more.size() + 1), line);
    return new RandomConstraints(kind, variables, more, question);
  }

  private Line dimacsLine(Random random) {
    if (random.nextBoolean()) {
      int[] clause = literals(random, 1 + random.nextInt(3));
      return new Line(numbers(clause) + " 0", a -> trueOnes(clause, a) > 0);
    }
    int[] literals = literals(random, random.nextBoolean() ? variables : 1 + random.nextInt(4));
    String list = numbers(literals);
    int bound = bound(random, literals.length);
    if (kind == Kind.XOR) {
      return new Line("x" + list + " 0", a -> trueOnes(literals, a) % 2 == 1);
    } else if (kind == Kind.KNF) {
      return new Line("k " + bound + " " + list + " 0", a -> trueOnes(literals, a) >= bound);
    }
    return random.nextBoolean()
        ? new Line(list + " <= " + bound, a -> trueOnes(literals, a) <= bound)
        : new Line(list + " >= " + bound, a -> trueOnes(literals, a) >= bound);
  }

  private Line rule(Random random) {
    int[] all = literals(random, variables);
    int bound = bound(random, variables);
    return switch (random.nextInt(7)) {
      case 0 -> new Line(name(all[0]), a -> TruthTable.isTrue(all[0], a));
      case 1 -> new Line(names(all, " ^ "), a -> trueOnes(all, a) % 2 == 1);
      case 2 ->
          new Line(
              name(all[0]) + " -> exactly(" + bound + ", " + names(all, ", ") + ")",
              a -> !TruthTable.isTrue(all[0], a) || trueOnes(all, a) == bound);
      case 3 ->
          loop(
              random,
              "v[i] -> v[i + 1]",
              i -> a -> !TruthTable.isTrue(i, a) || TruthTable.isTrue(i + 1, a));
      case 4 -> {
        int n = variables;
        yield loop(
            random,
            "atleast(" + bound + ", v[j] for j in 1.." + n + " if j != i)",
            i -> a -> Integer.bitCount(a & ((1 << n) - 1) & ~(1 << (i - 1))) >= bound);
      }
      default -> {
        RandomRules.Sample sample =
            new RandomRules(random, variables, RandomConstraints::name).next(2);
        yield new Line(sample.text(), sample.holds());
      }
    };
  }

  private static Line loop(Random random, String body, IntFunction<IntPredicate> meaning) {
    int first = 1 + random.nextInt(5);
    int last = first - 1 + random.nextInt(5);
    return new Line(
        "for i in " + first + ".." + last + ": " + body,
        IntStream.rangeClosed(first, last)
            .boxed()
            .collect(Collectors.toMap(i -> "i = " + i, meaning::apply)));
  }

  /** Mostly near the middle, where a line needs helpers, and now and then out of range. */
  private static int bound(Random random, int length) {
    return random.nextInt(4) == 0 ? random.nextInt(length + 2) : length / 2 + random.nextInt(2);
  }

  private int[] literals(Random random, int count) {
    List<Integer> all = new ArrayList<>(IntStream.rangeClosed(1, variables).boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().limit(count).mapToInt(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static int trueOnes(int[] literals, int assignment) {
    int count = 0;
    for (int literal : literals) {
      count += TruthTable.isTrue(literal, assignment) ? 1 : 0;
    }
    return count;
  }

  private static String name(int literal) {
    return (literal < 0 ? "!v[" : "v[") + Math.abs(literal) + "]";
  }

  private static String names(int[] literals, String separator) {
    return IntStream.of(literals)
        .mapToObj(RandomConstraints::name)
        .collect(Collectors.joining(separator));
  }

  private static String numbers(int[] literals) {
    return IntStream.of(literals).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private static Rational whole(int value) {
    return Rational.of(BigInteger.valueOf(value));
  }
}
