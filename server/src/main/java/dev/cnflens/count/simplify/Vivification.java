package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.not;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Trail;
import java.util.Arrays;

/**
 * Shortens clauses by propagation. A clause's literals are assumed false one by one: one that turns
 * false by itself is needless, and once one turns true or a conflict arises, so are all the rest.
 */
final class Vivification {
  private Vivification() {}

  static void run(ClauseDatabase database, Budget budget) {
    Solver solver = new Solver(database.cnf(), budget);
    int limit = database.clauseLimit();
    try {
      for (int clause = 0; clause < limit; clause++) {
        if (database.isLive(clause) && database.literals(clause).length > 2) {
          int[] literals = database.literals(clause);
          int[] shorter = shorten(shorten(literals, solver), solver);
          if (shorter.length < literals.length) {
            Arrays.sort(shorter);
            database.delete(clause);
            database.add(shorter);
          }
          budget.spend(solver.takeSteps());
        }
      }
    } finally {
      database.propagate();
    }
  }

  /** Goes from last to first and gives the literals in that order, so a second call turns back. */
  private static int[] shorten(int[] literals, Solver solver) {
    Trail trail = solver.trail();
    IntList kept = new IntList();
    for (int i = literals.length - 1; i >= 0; i--) {
      int literal = literals[i];
      if (!trail.isFalse(literal)) {
        kept.add(literal);
        if (trail.isTrue(literal) || !solver.decide(not(literal))) {
          break;
        }
      }
    }
    trail.backtrack(0);
    return kept.toArray();
  }
}
