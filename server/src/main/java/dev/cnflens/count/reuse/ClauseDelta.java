package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The clauses of an edit that may matter. A clause that the other version subsumes does not, which
 * covers one that only moved.
 *
 * @param added clauses of the new formula that the old one does not subsume
 * @param removed clauses of the old formula that the new one does not subsume
 */
public record ClauseDelta(List<Clause> added, List<Clause> removed) {

  /** Up to this many changed clauses, a scan for each costs less than an index for all. */
  private static final int MOST_SCANS = 4;

  /** The alignment finds its way past a block of fewer new clauses than this. */
  private static final int LOOK_AHEAD = 8;

  /** The difference, unless it has more than {@code limit} clauses on either side. */
  public static Optional<ClauseDelta> between(
      Formula before, Formula after, int limit, Budget budget) {
    IntList onlyBefore = new IntList();
    IntList onlyAfter = new IntList();
    align(before, after, onlyBefore, onlyAfter);
    List<Clause> added = notSubsumed(after, onlyAfter, before, limit, budget);
    List<Clause> removed = notSubsumed(before, onlyBefore, after, limit, budget);
    return added.size() > limit || removed.size() > limit
        ? Optional.empty()
        : Optional.of(new ClauseDelta(added, removed));
  }

  /** For a trace. */
  String describe() {
    return added.size() + " added and " + removed.size() + " deleted clauses matter";
  }

  public int size() {
    return added.size() + removed.size();
  }

  /**
   * Pairs off equal clauses in order, as a text diff does, and lists those that are left over. A
   * pair that it misses costs only time, since each of the two subsumes the other.
   */
  private static void align(Formula before, Formula after, IntList onlyBefore, IntList onlyAfter) {
    int endBefore = before.clauseCount();
    int endAfter = after.clauseCount();
    while (endBefore > 0 && endAfter > 0 && before.sameClause(endBefore - 1, after, endAfter - 1)) {
      endBefore--;
      endAfter--;
    }
    for (int i = 0, k = 0; i < endBefore || k < endAfter; ) {
      if (i < endBefore && k < endAfter && before.sameClause(i, after, k)) {
        i++;
        k++;
      } else if (k == endAfter || (i < endBefore && !comesSoon(before, i, after, k, endAfter))) {
        onlyBefore.add(i++);
      } else {
        onlyAfter.add(k++);
      }
    }
  }

  private static boolean comesSoon(Formula formula, int clause, Formula other, int from, int end) {
    for (int k = from + 1; k < Math.min(end, from + LOOK_AHEAD); k++) {
      if (formula.sameClause(clause, other, k)) {
        return true;
      }
    }
    return false;
  }

  private static List<Clause> notSubsumed(
      Formula formula, IntList changed, Formula other, int limit, Budget budget) {
    Adjacency index = changed.size() > MOST_SCANS ? byHighestVariable(other) : null;
    List<Clause> clauses = new ArrayList<>();
    for (int i = 0; i < changed.size() && clauses.size() <= limit; i++) {
      Clause clause = formula.clause(changed.get(i));
      if (!clause.isTautology()
          && !(index == null
              ? scan(other, clause, budget)
              : lookUp(other, index, clause, budget))) {
        clauses.add(clause);
      }
    }
    return clauses;
  }

  private static boolean scan(Formula formula, Clause clause, Budget budget) {
    budget.spend(formula.clauseCount());
    for (int candidate = 0; candidate < formula.clauseCount(); candidate++) {
      if (subsumes(formula, candidate, clause)) {
        return true;
      }
    }
    return false;
  }

  private static boolean lookUp(Formula formula, Adjacency index, Clause clause, Budget budget) {
    for (int i = clause.size() - 1; i >= 0; i--) {
      int variable = Math.abs(clause.literal(i));
      if (variable > formula.variables()) {
        continue;
      }
      for (int k = index.starts[variable]; k < index.starts[variable + 1]; k++) {
        budget.spend(1);
        if (subsumes(formula, index.items[k], clause)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Adjacency byHighestVariable(Formula formula) {
    Adjacency.Builder index = new Adjacency.Builder(formula.variables() + 1);
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int highest = 0;
      for (int i = 0; i < formula.length(clause); i++) {
        highest = Math.max(highest, Math.abs(formula.literal(clause, i)));
      }
      index.add(highest, clause);
    }
    return index.build();
  }

  private static boolean subsumes(Formula formula, int candidate, Clause clause) {
    for (int i = 0; i < formula.length(candidate); i++) {
      if (!clause.contains(formula.literal(candidate, i))) {
        return false;
      }
    }
    return true;
  }
}
