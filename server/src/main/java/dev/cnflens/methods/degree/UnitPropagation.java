package dev.cnflens.methods.degree;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.UsedVariables;
import java.util.Arrays;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A formula under a partial assignment that can be undone. S-Degree needs each clause's current
 * length, so clauses keep counts of their literals where a solver would watch two.
 */
final class UnitPropagation {
  private final Budget budget;
  private final UsedVariables variables;
  private final Clause[] clauses;
  private final int[][] occurrences;
  private final int[] trueCount;
  private final int[] unassignedCount;
  private final boolean[] setAside;
  private final boolean[] assigned;
  private final int[] trail;
  private int trailSize;

  /** Tautologies and repeated clauses start out set aside. */
  UnitPropagation(Formula formula, Budget budget) {
    this.budget = budget;
    variables = new UsedVariables(formula);
    clauses = new Clause[formula.clauseCount()];
    trueCount = new int[clauses.length];
    unassignedCount = new int[clauses.length];
    setAside = new boolean[clauses.length];
    assigned = new boolean[variables.count()];
    trail = new int[variables.count()];
    Set<Clause> seen = new HashSet<>();
    for (int clause = 0; clause < clauses.length; clause++) {
      budget.spend(formula.length(clause) + 1L);
      clauses[clause] = formula.clause(clause);
      unassignedCount[clause] = clauses[clause].size();
      setAside[clause] = clauses[clause].isTautology() || !seen.add(clauses[clause]);
    }
    occurrences = indexOccurrences();
  }

  private int[][] indexOccurrences() {
    int[] counts = new int[2 * variables.count()];
    for (Clause clause : clauses) {
      for (int i = 0; i < clause.size(); i++) {
        counts[slot(clause.literal(i))]++;
      }
    }
    int[][] lists = new int[counts.length][];
    for (int slot = 0; slot < lists.length; slot++) {
      lists[slot] = new int[counts[slot]];
    }
    for (int clause = clauses.length - 1; clause >= 0; clause--) {
      for (int i = 0; i < clauses[clause].size(); i++) {
        int slot = slot(clauses[clause].literal(i));
        lists[slot][--counts[slot]] = clause;
      }
    }
    return lists;
  }

  private int slot(int literal) {
    return 2 * variables.indexOf(literal) + (literal > 0 ? 0 : 1);
  }

  /** Whether a clause is part of the current formula: neither set aside nor satisfied. */
  boolean isOpen(int clause) {
    return !setAside[clause] && trueCount[clause] == 0;
  }

  void setAside(int clause, boolean aside) {
    setAside[clause] = aside;
  }

  int length(int clause) {
    return unassignedCount[clause];
  }

  int[] unassignedLiterals(int clause) {
    int[] literals = new int[length(clause)];
    for (int i = 0, size = 0; size < literals.length; i++) {
      int literal = clauses[clause].literal(i);
      if (!assigned[variables.indexOf(literal)]) {
        literals[size++] = literal;
      }
    }
    return literals;
  }

  int assignedCount() {
    return trailSize;
  }

  int[] assignedSince(int mark) {
    return Arrays.copyOfRange(trail, mark, trailSize);
  }

  /**
   * Makes a clause that is set aside false, and propagates units.
   *
   * @param candidates clauses among which are all that are units already
   * @return a clause that became false, if any
   */
  OptionalInt falsify(int clause, int[] candidates) {
    int next = trailSize;
    for (int literal : unassignedLiterals(clause)) {
      assign(-literal);
    }
    OptionalInt conflict = propagate(candidates);
    for (; conflict.isEmpty() && next < trailSize; next++) {
      conflict = propagate(occurrences[slot(-trail[next])]);
    }
    return conflict;
  }

  private OptionalInt propagate(int[] candidates) {
    budget.spend(candidates.length + 1L);
    for (int clause : candidates) {
      if (isOpen(clause) && length(clause) == 0) {
        return OptionalInt.of(clause);
      }
      if (isOpen(clause) && length(clause) == 1) {
        assign(unassignedLiterals(clause)[0]);
      }
    }
    return OptionalInt.empty();
  }

  private void assign(int literal) {
    trail[trailSize++] = literal;
    recount(literal, 1);
  }

  void undoTo(int mark) {
    while (trailSize > mark) {
      recount(trail[--trailSize], -1);
    }
  }

  private void recount(int literal, int direction) {
    assigned[variables.indexOf(literal)] = direction > 0;
    int[] satisfied = occurrences[slot(literal)];
    int[] shortened = occurrences[slot(-literal)];
    budget.spend((long) satisfied.length + shortened.length);
    for (int clause : satisfied) {
      trueCount[clause] += direction;
      unassignedCount[clause] -= direction;
    }
    for (int clause : shortened) {
      unassignedCount[clause] -= direction;
    }
  }
}
