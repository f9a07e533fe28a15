package dev.cnflens.count.search;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.ExclusiveGroups;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.Arrays;

/** Bounds that take a pass or two over the clauses and no search. They leave out the factor. */
public final class QuickBounds {
  /** Longer clauses exclude too little to be worth a pass of their own. */
  private static final int SORTED_LENGTHS = 4;

  /** In a larger formula, finding the exclusive groups takes a while. */
  private static final long MOST_LITERALS_TO_GROUP = 300_000;

  private QuickBounds() {}

  /** Bounds that hold whether or not there is a model. */
  public static Interval of(CountingInstance problem) {
    if (!problem.hasNegativeWeight()) {
      return new Interval(BigInteger.ZERO, upper(problem));
    }
    RoundedBound magnitude = RoundedBound.above(BigInteger.ONE);
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (!problem.isHidden(variable)) {
        BigInteger positive = problem.weight(Literals.positive(variable)).abs();
        magnitude =
            magnitude.times(positive.add(problem.weight(Literals.negative(variable)).abs()));
      }
    }
    return new Interval(magnitude.toInteger().negate(), magnitude.toInteger());
  }

  /** One model stands for many: a variable that no clause needs may take either value. */
  static BigInteger lower(CountingInstance problem, boolean[] model) {
    boolean[] needed = new boolean[model.length];
    for (int[] clause : problem.cnf().clauses()) {
      int chosen = Literals.NONE;
      for (int literal : clause) {
        chosen = model[literal] && (chosen == Literals.NONE || needed[literal]) ? literal : chosen;
      }
      needed[chosen] = true;
    }
    RoundedBound weight = RoundedBound.below(BigInteger.ONE);
    for (int literal = 0; literal < model.length; literal++) {
      if (model[literal]) {
        weight =
            weight.times(
                needed[literal] ? problem.weight(literal) : problem.freeWeight(variable(literal)));
      }
    }
    return weight.toInteger();
  }

  /** The count of some groups and clauses that share no variable, short clauses first. */
  private static BigInteger upper(CountingInstance problem) {
    boolean[] taken = new boolean[problem.variables()];
    RoundedBound count = RoundedBound.above(BigInteger.ONE);
    if (problem.cnf().size() <= MOST_LITERALS_TO_GROUP) {
      for (ExclusiveGroups.Group group : ExclusiveGroups.of(problem, Budget.unlimited())) {
        Arrays.stream(group.variables()).forEach(variable -> taken[variable] = true);
        count = count.times(group.weight());
      }
    }
    for (int length = 0; length <= SORTED_LENGTHS; length++) {
      for (int[] clause : problem.cnf().clauses()) {
        if (Math.min(clause.length, SORTED_LENGTHS) == length && isApart(clause, taken, problem)) {
          MutableCount all = new MutableCount();
          MutableCount excluded = new MutableCount();
          for (int literal : clause) {
            taken[variable(literal)] = true;
            all.multiply(problem.freeWeight(variable(literal)));
            excluded.multiply(problem.weight(not(literal)));
          }
          count = count.times(all.value().subtract(excluded.value()));
        }
      }
    }
    for (int variable = 0; variable < taken.length; variable++) {
      if (!taken[variable]) {
        count = count.times(problem.freeWeight(variable));
      }
    }
    return count.toInteger();
  }

  private static boolean isApart(int[] clause, boolean[] taken, CountingInstance problem) {
    for (int literal : clause) {
      if (taken[variable(literal)] || problem.isHidden(variable(literal))) {
        return false;
      }
    }
    return true;
  }
}
