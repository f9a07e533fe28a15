package dev.cnflens.count.simplify;

import static dev.cnflens.count.sat.Literals.not;
import static dev.cnflens.count.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.sat.Literals;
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
  private static final int MOST_PAIRS = Integer.getInteger("pairs", 2500);

  private final Draft draft;
  private final Definitions definitions;
  private final Subsumption subsumption;
  private final int growth;
  private final int longest;

  /** Allows {@code growth} more clauses a variable, and resolvents of {@code longest} literals. */
  Elimination(Draft draft, Subsumption subsumption, int growth, int longest) {
    this.draft = draft;
    this.subsumption = subsumption;
    this.growth = growth;
    this.longest = longest;
    definitions = new Definitions(draft);
  }

  /** Tries the variables whose clauses changed, cheapest first, until none did. */
  void run(Budget budget) {
    for (int[] touched = draft.takeTouched(); touched.length > 0; touched = draft.takeTouched()) {
      long[] byCost = new long[touched.length];
      for (int i = 0; i < touched.length; i++) {
        byCost[i] = Math.min(pairs(touched[i]), Integer.MAX_VALUE) << Integer.SIZE | touched[i];
      }
      Arrays.sort(byCost);
      for (long entry : byCost) {
        if (!draft.isContradictory() && tryVariable((int) entry, budget)) {
          subsumption.run(budget);
        }
      }
    }
  }

  private long pairs(int variable) {
    return (long) draft.occurrences(Literals.positive(variable)).size()
        * draft.occurrences(Literals.negative(variable)).size();
  }

  private boolean tryVariable(int variable, Budget budget) {
    budget.spend(10 + draft.roughOccurrences(variable));
    boolean hidden = draft.isHidden(variable);
    long pairs = pairs(variable);
    if (pairs > MOST_PAIRS || !draft.isBalanced(variable) || (pairs == 0 && !hidden)) {
      return false;
    }
    int[] positive = draft.occurrences(Literals.positive(variable)).toArray();
    int[] negative = draft.occurrences(Literals.negative(variable)).toArray();
    int[] clauses = Arrays.copyOf(positive, positive.length + negative.length);
    System.arraycopy(negative, 0, clauses, positive.length, negative.length);
    if (clauses.length == 0) {
      return false;
    }
    BitSet gate = pairs == 0 ? new BitSet() : definitions.gate(variable, clauses, budget);
    List<int[]> resolvents = resolve(variable, clauses, positive.length, gate, budget);
    if (resolvents == null || !(hidden || isDefined(variable, clauses, gate, budget))) {
      return false;
    }
    for (int clause : clauses) {
      draft.delete(clause);
    }
    for (int[] resolvent : resolvents) {
      draft.add(resolvent);
    }
    draft.retireDefined(variable);
    draft.propagate();
    return true;
  }

  /** Under projection only shown variables may do the defining. */
  private boolean isDefined(int variable, int[] clauses, BitSet gate, Budget budget) {
    if (gate.isEmpty()) {
      return !draft.isProjected() && definitions.isDefinedNearby(variable, clauses, budget);
    }
    for (int i = gate.nextSetBit(0); i >= 0; i = gate.nextSetBit(i + 1)) {
      for (int literal : draft.literals(clauses[i])) {
        if (draft.isHidden(variable(literal))) {
          return false;
        }
      }
    }
    return true;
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
        int[] first = draft.literals(clauses[i]);
        int[] second = draft.literals(clauses[j]);
        budget.spend(first.length + second.length);
        int[] resolvent = resolvent(variable, first, second);
        if (resolvent != null) {
          resolvents.add(resolvent);
          int allowed = Math.max(longest, Math.max(first.length, second.length));
          if (resolvents.size() > clauses.length + growth || resolvent.length > allowed) {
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
