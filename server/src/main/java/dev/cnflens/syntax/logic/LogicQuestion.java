package dev.cnflens.syntax.logic;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the {@code weight} and {@code show} lines of a logic file ask. */
final class LogicQuestion {
  /** A count can be as long as all weights together, and a number has at most 2^31 bits. */
  private static final long MOST_BITS = 1L << 28;

  private record Given(Rational weight, Span line) {}

  final List<Span> showLines = new ArrayList<>();
  final List<Span> weightLines = new ArrayList<>();
  private final Set<Integer> shown = new HashSet<>();
  private final Map<Integer, Given> byLiteral = new LinkedHashMap<>();

  /** At most one for each line, whatever the rounds of its loop. */
  private final Map<Span, ParseProblem> problems = new LinkedHashMap<>();

  private @Nullable Set<Integer> chosen;
  private long bits;

  void show(int variable) {
    shown.add(variable);
  }

  void showInstead(Set<Integer> variables) {
    chosen = variables;
  }

  void weigh(int literal, Rational weight, Span line) {
    Given earlier = byLiteral.putIfAbsent(literal, new Given(weight, line));
    bits += weight.numerator().bitLength() + weight.denominator().bitLength();
    if (bits > MOST_BITS) {
      String message =
          "Up to this line the weights have over 80 million digits, which is too many.";
      throw new Fault(new ParseProblem(Kind.LIMIT, line, message));
    } else if (earlier != null && !earlier.weight.equals(weight)) {
      String other = Numerals.spell(earlier.weight);
      ambiguous(line, "The same literal has the weight " + other + " already.");
    }
  }

  /** The question, which stands only if none of the {@link #problems} is an error. */
  Question question(Formula formula) {
    Set<Integer> units =
        IntStream.range(0, byLiteral.isEmpty() ? 0 : formula.clauseCount())
            .filter(clause -> formula.length(clause) == 1)
            .mapToObj(clause -> formula.literal(clause, 0))
            .collect(Collectors.toSet());
    boolean isProjected = chosen != null || !showLines.isEmpty();
    Set<Integer> counted = chosen == null ? shown : chosen;
    Map<Integer, Weight> weights = new HashMap<>();
    byLiteral.forEach(
        (literal, given) -> {
          if (!isProjected || counted.contains(Math.abs(literal))) {
            Given opposite = byLiteral.get(-literal);
            Rational own = given.weight;
            Rational other =
                opposite == null ? complement(given, units.contains(literal)) : opposite.weight;
            weights.put(
                Math.abs(literal), literal > 0 ? new Weight(own, other) : new Weight(other, own));
          }
        });
    Question.Type type = Question.Type.of(!weightLines.isEmpty(), isProjected);
    return new Question(type, weights, Weight.ONE, counted);
  }

  List<ParseProblem> problems() {
    return List.copyOf(problems.values());
  }

  /** The weight of the opposite literal, for which there is no line. */
  private Rational complement(Given given, boolean isAlwaysTrue) {
    Rational other = Rational.ONE.subtract(given.weight);
    String missing = "The opposite literal has no weight";
    if (given.weight.signum() >= 0 && other.signum() >= 0) {
      problems.computeIfAbsent(
          given.line,
          line ->
              new ParseProblem(
                  Kind.ASSUMED_WEIGHT,
                  line,
                  "%s, so it weighs 1 - %s = %s."
                      .formatted(missing, Numerals.spell(given.weight), Numerals.spell(other))));
      return other;
    } else if (!isAlwaysTrue) {
      ambiguous(given.line, missing + ", and 1 - w applies only to a weight from 0 to 1.");
    }
    // No model has the opposite literal, so any weight gives the same count.
    return Rational.ZERO;
  }

  private void ambiguous(Span line, String cause) {
    String message = cause + " The weighted count is ambiguous.";
    problems.put(line, new ParseProblem(Kind.AMBIGUOUS, line, message));
  }
}
