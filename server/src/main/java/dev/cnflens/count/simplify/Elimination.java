package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Marks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a variable's clauses by their resolvents, where that adds no clauses. This forgets the
 * variable, which keeps the count if it is hidden, or if the shown variables determine it and its
 * literals weigh the same.
 */
final class Elimination {
  /** Which variables may go. */
  enum Reach {
    /**
     * Only the output of a gate that nothing else uses, which leaves no resolvent. This comes
     * before other techniques, since they blur the gates and would keep whole unused circuits
     * alive.
     */
    DEAD_GATES,
    /** Those whose resolvents tie few other variables together. */
    NARROW,
    /** Any. This comes last, since it widens some decompositions several times over. */
    WIDE
  }

  private static final int MOST_PAIRS = 2500;

  /** A variable in this many clauses is in a central bag anyway, so its new edges do no harm. */
  private static final int HUB_OCCURRENCES = 500;

  private static final int MOST_ADDED_EDGES = 2;

  private final Marks adjacent;
  private final ClauseDatabase database;
  private final Definitions definitions;
  private final Subsumption subsumption;
  private final Reach reach;

  Elimination(ClauseDatabase database, Subsumption subsumption, Reach reach) {
    this.database = database;
    this.subsumption = subsumption;
    this.reach = reach;
    adjacent = new Marks(database.variables());
    definitions = new Definitions(database);
  }

  /** Tries the variables whose clauses changed, cheapest first, until none did. */
  void run(Budget budget) {
    database.beginElimination(reach);
    for (int[] touched = database.takeTouched();
        touched.length > 0;
        touched = database.takeTouched()) {
      long[] byCost = new long[touched.length];
      for (int i = 0; i < touched.length; i++) {
        byCost[i] = Math.min(pairs(touched[i]), Integer.MAX_VALUE) << Integer.SIZE | touched[i];
      }
      Arrays.sort(byCost);
      for (long entry : byCost) {
        if (!database.isContradictory()
            && tryVariable((int) entry, budget)
            && reach != Reach.DEAD_GATES) {
          subsumption.run(budget);
        }
      }
    }
  }

  private long pairs(int variable) {
    return (long) database.occurrences(Literals.positive(variable)).size()
        * database.occurrences(Literals.negative(variable)).size();
  }

  private boolean tryVariable(int variable, Budget budget) {
    budget.spend(10 + database.roughOccurrences(variable));
    if (database.mustKeep(variable)) {
      return false;
    }
    boolean hidden = database.isHidden(variable);
    long pairs = pairs(variable);
    if (pairs > MOST_PAIRS || !database.isBalanced(variable) || (pairs == 0 && !hidden)) {
      return false;
    }
    int positives = database.occurrences(Literals.positive(variable)).size();
    int[] clauses = database.clausesWith(variable);
    if (clauses.length == 0) {
      return false;
    }
    if (reach == Reach.DEAD_GATES && !isBlocked(variable, clauses, positives, budget)) {
      return false;
    }
    BitSet gate = pairs == 0 ? new BitSet() : definitions.gate(variable, clauses, budget);
    List<int[]> resolvents = resolve(variable, clauses, positives, gate, budget);
    if (resolvents == null
        || (reach == Reach.NARROW && addedEdges(variable, resolvents, budget) > MOST_ADDED_EDGES)
        || !(hidden || isDefinedByShown(clauses, gate))) {
      return false;
    }
    for (int clause : clauses) {
      database.delete(clause);
    }
    for (int[] resolvent : resolvents) {
      database.add(resolvent);
    }
    database.retireDefined(variable, clauses);
    database.propagate();
    return true;
  }

  /** Whether all of a variable's resolvents are tautologies. */
  private boolean isBlocked(int variable, int[] clauses, int positives, Budget budget) {
    for (int i = 0; i < positives; i++) {
      for (int j = positives; j < clauses.length; j++) {
        budget.spend(10);
        if (resolvent(variable, database.literals(clauses[i]), database.literals(clauses[j]))
            != null) {
          return false;
        }
      }
    }
    return true;
  }

  /** How many more pairs of variables share a clause once these replace the variable's clauses. */
  private int addedEdges(int variable, List<int[]> resolvents, Budget budget) {
    IntList neighbours = neighbours(variable, budget);
    int added = 1 - neighbours.size();
    for (int i = 0; i < neighbours.size() && !resolvents.isEmpty(); i++) {
      int from = neighbours.get(i);
      if (from == variable || database.roughOccurrences(from) > HUB_OCCURRENCES) {
        continue;
      }
      neighbours(from, budget);
      for (int[] resolvent : resolvents) {
        boolean holdsIt =
            Arrays.binarySearch(resolvent, Literals.positive(from)) >= 0
                || Arrays.binarySearch(resolvent, Literals.negative(from)) >= 0;
        for (int k = 0; holdsIt && k < resolvent.length; k++) {
          added += variable(resolvent[k]) > from && adjacent.add(variable(resolvent[k])) ? 1 : 0;
        }
      }
      budget.spend(4L * resolvents.size());
    }
    return added;
  }

  /** The variables in a variable's clauses, itself among them. Leaves them marked as adjacent. */
  private IntList neighbours(int variable, Budget budget) {
    IntList neighbours = new IntList();
    adjacent.clear();
    for (int literal = Literals.positive(variable);
        literal <= Literals.negative(variable);
        literal++) {
      IntList clauses = database.occurrences(literal);
      for (int i = 0; i < clauses.size(); i++) {
        budget.spend(database.literals(clauses.get(i)).length);
        for (int other : database.literals(clauses.get(i))) {
          if (adjacent.add(variable(other))) {
            neighbours.add(variable(other));
          }
        }
      }
    }
    return neighbours;
  }

  /** Under projection only shown variables may do the defining. */
  private boolean isDefinedByShown(int[] clauses, BitSet gate) {

    for (int i = gate.nextSetBit(0); i >= 0; i = gate.nextSetBit(i + 1)) {
      for (int literal : database.literals(clauses[i])) {
        if (database.isHidden(variable(literal))) {
          return false;
        }
      }
    }
    return !gate.isEmpty();
  }

  /** Null if there are too many. With a gate, resolvents of two other clauses are redundant. */
  private @Nullable List<int[]> resolve(
      int variable, int[] clauses, int positives, BitSet gate, Budget budget) {
    List<int[]> resolvents = new ArrayList<>();
    for (int i = 0; i < positives; i++) {
      for (int j = positives; j < clauses.length; j++) {
        if (!gate.isEmpty() && !gate.get(i) && !gate.get(j)) {
          continue;
        }
        int[] first = database.literals(clauses[i]);
        int[] second = database.literals(clauses[j]);
        budget.spend(first.length + second.length);
        int[] resolvent = resolvent(variable, first, second);
        if (resolvent != null) {
          resolvents.add(resolvent);
          if (resolvents.size() > clauses.length) {
            return null;
          }
        }
      }
    }
    return resolvents;
  }

  /** Merges two sorted clauses without a variable. Null for a tautology. */
  private static int @Nullable [] resolvent(int variable, int[] first, int[] second) {
    int[] merged = new int[first.length + second.length];
    int size = 0;
    for (int i = 0, j = 0; i < first.length || j < second.length; ) {
      boolean fromFirst = j == second.length || (i < first.length && first[i] < second[j]);
      int literal = fromFirst ? first[i++] : second[j++];
      int previous = size == 0 ? Literals.NONE : merged[size - 1];
      if (previous == not(literal)) {
        return null;
      }
      if (variable(literal) != variable && previous != literal) {
        merged[size++] = literal;
      }
    }
    return Arrays.copyOf(merged, size);
  }
}
