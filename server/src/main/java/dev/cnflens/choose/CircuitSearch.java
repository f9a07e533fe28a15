package dev.cnflens.choose;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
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
final class CircuitSearch {
  private final Counter counter;
  private final Formula formula;
  private final int[] assumptions;

  /** The cheapest model is the heaviest by these. */
  private final Map<Integer, Weight> weights = new HashMap<>();

  private boolean hasGivenUp;

  CircuitSearch(Counter counter, Formula formula, int[] assumptions, List<SoftLiteral> softs) {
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

  /** The cheapest model, if compiling takes no more than so many steps. */
  Optional<BitSet> compileWithin(long steps, Budget budget) {
    if (hasGivenUp) {
      return Optional.empty();
    }
    Question question = new Question(Question.Type.WMC, weights, Weight.ONE, Set.of());
    Budget trial = budget.withSteps(steps);
    try {
      ModelSpace space = counter.modelSpace(formula.withUnits(assumptions), question, trial);
      hasGivenUp = true;
      return read(space, budget);
    } catch (BudgetExceeded e) {
      budget.check();
      hasGivenUp |= e.reason() == BudgetExceeded.Reason.MEMORY;
      return Optional.empty();
    } finally {
      budget.charge(trial);
    }
  }

  private Optional<BitSet> read(ModelSpace space, Budget budget) {
    return space.isDistribution() ? space.heaviest(weights, budget) : Optional.empty();
  }
}
