package dev.cnflens.count.search;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.ExclusiveGroups;
import dev.cnflens.count.problem.Mass;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;

/**
 * Reads bounds off a stopped search, from its innermost component outward. What is finished counts
 * as it is. What is not lies between nothing, or one model where one is known, and its {@link
 * Mass}, which is taken for each open component on its own. Needs weights of at least 0.
 */
final class SearchBounds {
  private final CountingInstance problem;
  private final ExclusiveGroups groups;
  private final Search search;
  private final CountAccumulator sums;

  SearchBounds(
      CountingInstance problem, ExclusiveGroups groups, Search search, CountAccumulator sums) {
    this.problem = problem;
    this.groups = groups;
    this.search = search;
    this.sums = sums;
  }

  /** Before: the search has found a model. */
  Interval interval() {
    ComponentStack stack = search.stack();
    BigInteger oneModel = problem.isWeighted() ? ZERO : ONE;
    RoundedBound lower = RoundedBound.below(ONE);
    RoundedBound upper = RoundedBound.above(ONE);
    Mass mass = new Mass(problem, groups);
    int inner = stack.size();
    int index = search.current();
    int massFrom = stack.get(index).variablesFrom;
    int massTo = massFrom;
    for (int depth = sums.depth(); depth >= 0; depth--) {
      Component component = stack.get(index);
      for (int child = index + 1; child < inner; child++) {
        Mass waiting = new Mass(problem, groups);
        weigh(stack.get(child).variablesFrom, stack.get(child).variablesTo, waiting);
        upper = upper.times(waiting.value());
        lower = lower.times(oneModel);
      }
      lower = lower.times(component.proven ? sums.product(depth) : ZERO).plus(sums.sum(depth));
      upper = upper.times(sums.product(depth)).plus(sums.sum(depth));
      weigh(component.variablesFrom, massFrom, mass);
      weigh(massTo, component.variablesTo, mass);
      if (component.hasSecondBranch) {
        upper = upper.plus(mass.given(Literals.not(component.literal)));
      }
      massFrom = component.variablesFrom;
      massTo = component.variablesTo;
      inner = index;
      index = component.parent;
    }
    return new Interval(lower.toInteger(), upper.toInteger());
  }

  private void weigh(int from, int to, Mass mass) {
    for (int position = from; position < to; position++) {
      mass.add(search.variableAt(position));
    }
  }
}
