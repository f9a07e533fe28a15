package dev.cnflens.count.problem;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Literals;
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
  public static final int NO_GROUP = -1;

  private final List<int[]> groups = new ArrayList<>();
  private final BitSet exactlyOne = new BitSet();

  /** By variable. */
  private final int[] groupOf;

  private final int[] memberOf;

  private ExclusiveGroups(int variables) {
    groupOf = new int[variables];
    memberOf = new int[variables];
    Arrays.fill(groupOf, NO_GROUP);
  }

  public static ExclusiveGroups none(CountingInstance problem) {
    return new ExclusiveGroups(problem.variables());
  }

  /** Groups of three literals or more. */
  public static ExclusiveGroups of(CountingInstance problem, Budget budget) {
    ExclusiveGroups found = none(problem);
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
        found.exactlyOne.set(
            found.groups.size(),
            Arrays.stream(clause).noneMatch(literal -> problem.isHidden(variable(literal))));
        found.add(clause);
      }
    }
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (found.groupOf[variable] == NO_GROUP) {
        int[] positive = exclusions.clique(Literals.positive(variable), found::isUngrouped, budget);
        int[] negative = exclusions.clique(Literals.negative(variable), found::isUngrouped, budget);
        int[] larger = positive.length >= negative.length ? positive : negative;
        if (larger.length > 2) {
          found.add(larger);
        }
      }
    }
    return found;
  }

  public int size() {
    return groups.size();
  }

  public int[] literals(int group) {
    return groups.get(group);
  }

  /** Whether one of a group's literals must be true, and they are all shown. */
  public boolean isExactlyOne(int group) {
    return exactlyOne.get(group);
  }

  /** A variable's group, or {@link #NO_GROUP}. */
  public int groupOf(int variable) {
    return groupOf[variable];
  }

  /** The literal by which a variable is in its group. */
  public int member(int variable) {
    return memberOf[variable];
  }

  private boolean isUngrouped(int literal) {
    return groupOf[variable(literal)] == NO_GROUP;
  }

  private void add(int[] literals) {
    for (int literal : literals) {
      groupOf[variable(literal)] = groups.size();
      memberOf[variable(literal)] = literal;
    }
    groups.add(literals);
  }
}
