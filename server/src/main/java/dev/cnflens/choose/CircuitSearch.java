package dev.cnflens.choose;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the cheapest model from a circuit. That suits a formula that is easy to count but has a
 * great many overlapping cores, as a Bayesian network does.
 */
final class CircuitSearch implements Turns.Contender<Incumbent> {
  private final Counter counter;
  private final Formula formula;
  private final int[] assumptions;

  /** The cheapest model is the heaviest by these. */
  private final Map<Integer, Weight> weights = new HashMap<>();

  private final Incumbent best;

  /** Each attempt to compile starts anew, so each gets three times the steps of the last. */
  private long steps;

  private boolean hasGivenUp;

  CircuitSearch(
      Counter counter,
      Formula formula,
      int[] assumptions,
      List<SoftLiteral> softs,
      Incumbent best,
      long turnSteps) {
    this.best = best;
    steps = turnSteps;
    this.counter = counter;
    this.formula = formula;
    this.assumptions = assumptions.clone();
    for (SoftLiteral soft : softs) {
      Rational factor = soft.cost().factor();
      Weight old = weights.getOrDefault(Math.abs(soft.literal()), Weight.ONE);
      weights.put(
          Math.abs(soft.literal()),
          soft.literal() > 0
              ? new Weight(old.positive().multiply(factor), old.negative())
              : new Weight(old.positive(), old.negative().multiply(factor)));
    }
  }

  /** The cheapest model, if the counter has a circuit of the formula already. */
  Optional<BitSet> readKnown(Budget budget) {
    return counter
        .knownModelSpace(formula, Question.PLAIN)
        .flatMap(whole -> whole.conditioned(assumptions, budget))
        .flatMap(space -> read(space, budget));
  }

  @Override
  public double share() {
    return best.model().isPresent() && !hasGivenUp ? 1 : 0;
  }

  /** It cannot show that there is no model, and a formula may be counted without a circuit. */
  @Override
  public boolean leadsToResult() {
    return false;
  }

  @Override
  public Optional<Incumbent> takeTurn(Budget budget) {
    Question question = new Question(Question.Type.WMC, weights, Weight.ONE, Set.of());
    Optional<ModelSpace> space =
        budget.tryFor(
            steps, trial -> counter.modelSpace(formula.withUnits(assumptions), question, trial));
    steps *= 3;
    hasGivenUp = space.isPresent();
    Optional<BitSet> cheapest = space.flatMap(compiled -> read(compiled, budget));
    cheapest.ifPresent(model -> best.offer(model, budget));
    return cheapest.map(model -> best);
  }

  private Optional<BitSet> read(ModelSpace space, Budget budget) {
    return space.isDistribution() ? space.heaviest(weights, budget) : Optional.empty();
  }
}
