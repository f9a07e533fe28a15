package dev.cnflens.count.search;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;

/**
 * Reads bounds off a stopped search, from its innermost component outward. What is finished counts
 * as it is. What is not lies between nothing, or one model where one is known, and the weight of
 * all its assignments. Needs weights of at least 0.
 */
final class SearchBounds {
  private final CountingInstance problem;
  private final Search search;
  private final CountAccumulator sums;

  SearchBounds(CountingInstance problem, Search search, CountAccumulator sums) {
    this.problem = problem;
    this.search = search;
    this.sums = sums;
  }

  /** Before: the search has found a model. */
  Interval interval() {
    ComponentStack stack = search.stack();
    BigInteger oneModel = problem.isWeighted() ? ZERO : ONE;
    RoundedBound lower = RoundedBound.below(ONE);
    RoundedBound upper = RoundedBound.above(ONE);
    RoundedBound mass = RoundedBound.above(ONE);
    int inner = stack.size();
    int index = search.current();
    int massFrom = stack.get(index).variablesFrom;
    int massTo = massFrom;
    for (int depth = sums.depth(); depth >= 0; depth--) {
      Component component = stack.get(index);
      for (int child = index + 1; child < inner; child++) {
        upper = timesFree(upper, stack.get(child).variablesFrom, stack.get(child).variablesTo);
        lower = lower.times(oneModel);
      }
      lower = lower.times(component.proven ? sums.product(depth) : ZERO).plus(sums.sum(depth));
      upper = upper.times(sums.product(depth)).plus(sums.sum(depth));
      mass = timesFree(mass, component.variablesFrom, massFrom);
      mass = timesFree(mass, massTo, component.variablesTo);
      if (component.hasSecondBranch) {
        BigInteger both = problem.freeWeight(Literals.variable(component.literal)).max(ONE);
        upper =
            upper.plus(mass.times(problem.weight(Literals.not(component.literal))).dividedBy(both));
      }
      massFrom = component.variablesFrom;
      massTo = component.variablesTo;
      inner = index;
      index = component.parent;
    }
    return new Interval(lower.toInteger(), upper.toInteger());
  }

  /** Multiplies by the weight of all assignments to some of the search's variables. */
  private RoundedBound timesFree(RoundedBound factor, int from, int to) {
    RoundedBound product = factor;
    for (int position = from; position < to; position++) {
      product = product.times(problem.freeWeight(search.variableAt(position)));
    }
    return product;
  }
}
