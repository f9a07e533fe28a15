package dev.cnflens.count.problem;

import static dev.cnflens.sat.Literals.not;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * The weight of the assignments to a growing set of variables that respect the {@link
 * ExclusiveGroups}. It bounds the count of a component on those variables, provided that with one
 * variable of a group the set holds all of that group's open ones. Needs weights of at least 0.
 */
public final class Mass {
  /** The weights of a group's assignments so far with no true literal, and with one. */
  private record Choices(RoundedBound none, RoundedBound one, BigInteger total) {}

  private static final Choices EMPTY =
      new Choices(RoundedBound.above(ONE), RoundedBound.above(ZERO), ONE);

  private final CountingInstance problem;
  private final ExclusiveGroups groups;
  private final Map<Integer, Choices> choices = new HashMap<>();
  private RoundedBound product = RoundedBound.above(ONE);

  public Mass(CountingInstance problem, ExclusiveGroups groups) {
    this.problem = problem;
    this.groups = groups;
  }

  public void add(int variable) {
    if (problem.isHidden(variable)) {
      return;
    }
    int group = groups.groupOf(variable);
    if (group == ExclusiveGroups.NO_GROUP) {
      product = product.times(problem.freeWeight(variable));
      return;
    }
    Choices before = choices.getOrDefault(group, EMPTY);
    BigInteger whenTrue = problem.weight(groups.member(variable));
    BigInteger whenFalse = problem.weight(not(groups.member(variable)));
    RoundedBound none = before.none().times(whenFalse);
    RoundedBound one = before.one().times(whenFalse).plus(before.none().times(whenTrue));
    // At least 1, so that the next member can divide it out again.
    BigInteger total = (groups.isExactlyOne(group) ? one : one.plus(none)).toInteger().max(ONE);
    choices.put(group, new Choices(none, one, total));
    product = product.times(total).dividedBy(before.total());
  }

  public RoundedBound value() {
    return product;
  }

  /** A bound on the part of it in which a literal of one of its shown variables is true. */
  public RoundedBound given(int literal) {
    int variable = Literals.variable(literal);
    return groups.groupOf(variable) != ExclusiveGroups.NO_GROUP
        ? product
        : product.times(problem.weight(literal)).dividedBy(problem.freeWeight(variable).max(ONE));
  }
}
