package dev.cnflens.count.problem;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Groups of literals of which at most one is true, or exactly one, found greedily. No two groups
 * share a variable, so a group of k stands for k + 1 or k choices instead of 2^k.
 */
public final class ExclusiveGroups {
  /** A group's variables, and the weight of their assignments that it allows, rounded up. */
  @SuppressWarnings("ArrayRecordComponent") // Groups are never compared.
  public record Group(int[] variables, BigInteger weight) {}

  private final CountingInstance problem;
  private final List<Group> groups = new ArrayList<>();
  private final BitSet grouped = new BitSet();

  private ExclusiveGroups(CountingInstance problem) {
    this.problem = problem;
  }

  /** Groups of three literals or more. Needs weights of at least 0. */
  public static List<Group> of(CountingInstance problem, Budget budget) {
    ExclusiveGroups found = new ExclusiveGroups(problem);
    Exclusions exclusions = new Exclusions(problem.cnf());
    budget.spend(4 * problem.cnf().size());
    List<int[]> complete = new ArrayList<>();
    for (int[] clause : problem.cnf().clauses()) {
      if (clause.length > 2 && exclusions.isClique(clause, budget)) {
        complete.add(clause);
      }
    }
    complete.sort(Comparator.comparingInt(clause -> -clause.length));
    for (int[] clause : complete) {
      if (Arrays.stream(clause).allMatch(found::isUngrouped)) {
        found.add(clause, /* needsOne= */ true);
      }
    }
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (!found.grouped.get(variable)) {
        int[] positive = exclusions.clique(Literals.positive(variable), found::isUngrouped, budget);
        int[] negative = exclusions.clique(Literals.negative(variable), found::isUngrouped, budget);
        int[] larger = positive.length >= negative.length ? positive : negative;
        if (larger.length > 2) {
          found.add(larger, /* needsOne= */ false);
        }
      }
    }
    return found.groups;
  }

  private boolean isUngrouped(int literal) {
    return !grouped.get(variable(literal));
  }

  private void add(int[] literals, boolean needsOne) {
    // The weights of the assignments so far with no true literal, and with one.
    RoundedBound none = RoundedBound.above(BigInteger.ONE);
    RoundedBound one = RoundedBound.above(BigInteger.ZERO);
    boolean allowsNone = !needsOne;
    for (int literal : literals) {
      grouped.set(variable(literal));
      if (problem.isHidden(variable(literal))) {
        allowsNone = true;
      } else {
        BigInteger whenFalse = problem.weight(Literals.not(literal));
        one = one.times(whenFalse).plus(none.times(problem.weight(literal)));
        none = none.times(whenFalse);
      }
    }
    int[] variables = Arrays.stream(literals).map(Literals::variable).toArray();
    groups.add(new Group(variables, (allowsNone ? one.plus(none) : one).toInteger()));
  }
}
