package dev.cnflens.count.space;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.count.space.ModelSpace.Subject;
import dev.cnflens.query.Coin;
import dev.cnflens.sat.Literals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Samples a formula that can be counted but not compiled. It draws one variable after another, each
 * by its share given those before it, and the rest from a circuit as soon as what is left has one.
 * It tries for that whenever its counts have doubled their steps.
 */
final class CountingSampler {
  private CountingSampler() {}

  /**
   * The part of a space in which the variables drawn so far have their values. It has a circuit.
   */
  static ModelSpace drawUntilCompiled(ModelSpace space, RandomGenerator random, Budget budget) {
    ModelSpace.Origin origin = space.origin();
    Subject rest = space.subject();
    Rational total = space.total();
    long countedSteps = 0;
    long nextTry = 0;
    Optional<ModelSpace> compiled = Optional.empty();
    while (compiled.isEmpty()) {
      Optional<Integer> variable = centralVariable(origin, rest, budget);
      if (variable.isEmpty()) {
        // The shown variables are all fixed or free, so only memory can stop this.
        return origin
            .compileWithin(rest, /* keepShown= */ false, Long.MAX_VALUE, budget)
            .orElseThrow(() -> new BudgetExceeded(BudgetExceeded.Reason.MEMORY));
      }
      long before = budget.spent();
      Rational whenTrue = origin.count(rest.with(variable.get()), budget);
      countedSteps += budget.spent() - before;
      Rational whenFalse = total.subtract(whenTrue);
      boolean value = Coin.between(whenTrue, whenFalse).toss(random);
      rest = rest.with(value ? variable.get() : -variable.get());
      total = value ? whenTrue : whenFalse;
      if (countedSteps >= nextTry) {
        nextTry = 2 * countedSteps;
        compiled = origin.compileWithin(rest, /* keepShown= */ false, countedSteps, budget);
      }
    }
    return compiled.get();
  }

  /** Of the shown variables that unit propagation leaves in a clause, the best to branch on. */
  private static Optional<Integer> centralVariable(
      ModelSpace.Origin origin, Subject subject, Budget budget) {
    CountingInstance whole = Translation.of(subject.formula(), subject.question(), budget);
    CountingInstance left =
        Simplifier.reduce(whole, List.of(), 0, /* keepShown= */ true, budget).problem();
    int[] occurrences = new int[left.variables()];
    for (int[] clause : left.cnf().clauses()) {
      for (int literal : clause) {
        occurrences[Literals.variable(literal)]++;
      }
    }
    double[] priorities = origin.order(subject, budget).priorities(left);
    return IntStream.range(0, left.variables())
        .filter(variable -> occurrences[variable] > 0 && !left.isHidden(variable))
        .boxed()
        .max(
            Comparator.<Integer>comparingDouble(v -> priorities[v])
                .thenComparingInt(v -> occurrences[v]))
        .map(left::name);
  }
}
