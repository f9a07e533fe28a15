package dev.cnflens.count.space;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.circuit.CompiledFormula;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.query.ModelCompleter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a question under some assumptions, broken down by variable. Most figures are read
 * from a circuit. Where that has lost a variable to elimination, or where the formula could be
 * counted but not compiled, each figure takes a count. Any thread may ask.
 */
public final class ModelSpace {
  private final Origin origin;
  private final Subject subject;
  private final Rational total;
  private final @Nullable CompiledFormula compiled;

  /** What a model space is of: a document's formula and question, and DIMACS literals. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared as a whole.
  public record Subject(Formula document, Question question, int[] assumptions) {
    /** The document with a unit clause for each assumption. */
    Formula formula() {
      return document.withUnits(assumptions);
    }

    /** With one more assumption. */
    Subject with(int literal) {
      int[] more = Arrays.copyOf(assumptions, assumptions.length + 1);
      more[assumptions.length] = literal;
      return new Subject(document, question, more);
    }
  }

  /** What a space falls back on where it has no circuit. */
  interface Origin {
    /** The answer alone, by a count that shares the document's cache. */
    Rational count(Subject subject, Budget budget);

    /** The order in which the document's searches branch. */
    Ranking order(Subject subject, Budget budget);

    /** A space with a circuit, unless the thorough searches take more than so many steps. */
    Optional<ModelSpace> compileWithin(
        Subject subject, boolean keepShown, long steps, Budget budget);
  }

  ModelSpace(Origin origin, Subject subject, Rational total, @Nullable CompiledFormula compiled) {
    this.origin = origin;
    this.subject = subject;
    this.total = total;
    this.compiled = compiled;
  }

  public Rational total() {
    return total;
  }

  /** Whether a variable is shown, and its figures take no count. */
  public boolean isInCircuit(int variable) {
    return compiled != null && compiled.knows(variable);
  }

  /** Whether it has shares and samples: the total is above 0 and no weight is negative. */
  public boolean isDistribution() {
    return total.signum() > 0 && !subject.question().hasNegativeWeight();
  }

  /**
   * The part of the total in which a shown variable is true: a whole number without weights. For
   * many variables, use a {@code ModelSpaceReader}.
   */
  public Rational whenTrue(int variable, Budget budget) {
    return compiled != null && compiled.knows(variable)
        ? compiled.whenTrue(variable, budget)
        : origin.count(subject.with(variable), budget);
  }

  /**
   * The true variables of a model with the highest product of other weights, if a circuit has each
   * variable that they weigh. Before: {@link #isDistribution}, and every variable is shown.
   *
   * @param weights by variable, all above 0; any other variable weighs 1 either way
   */
  public Optional<BitSet> heaviest(Map<Integer, Weight> weights, Budget budget) {
    if (compiled == null || !weights.keySet().stream().allMatch(compiled::knows)) {
      return Optional.empty();
    }
    BitSet model = compiled.heaviest(weights, budget);
    new ModelCompleter(subject.formula(), budget).complete(model, compiled::knows, budget);
    return Optional.of(model);
  }

  /** The space under assumptions, if a circuit has their variables. Before: it has none itself. */
  public Optional<ModelSpace> conditioned(int[] assumptions, Budget budget) {
    Subject narrowed = new Subject(subject.document(), subject.question(), assumptions);
    return compiled()
        .filter(whole -> Arrays.stream(assumptions).map(Math::abs).allMatch(whole::knows))
        .map(whole -> whole.assuming(assumptions, budget))
        .map(part -> new ModelSpace(origin, narrowed, part.total(), part));
  }

  Origin origin() {
    return origin;
  }

  Subject subject() {
    return subject;
  }

  Optional<CompiledFormula> compiled() {
    return Optional.ofNullable(compiled);
  }
}
