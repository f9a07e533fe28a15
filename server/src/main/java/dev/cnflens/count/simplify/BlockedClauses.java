package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.Role;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Marks;

/**
 * Deletes clauses that are <em>blocked</em> on a hidden variable: all their resolvents on it are
 * tautologies. An assignment that falsifies only such a clause becomes a model when that variable
 * is flipped, so the models look the same on every other variable. A determined variable is left
 * alone, since it would cease to be determined. Lagniez, Marquis and Biere do this throughout the
 * search; here it is done once.
 */
final class BlockedClauses {
  private static final int MOST_PARTNERS = 200;

  private final ClauseDatabase database;
  private final Marks inClause;

  private BlockedClauses(ClauseDatabase database) {
    this.database = database;
    inClause = new Marks(2 * database.variables());
  }

  static void run(ClauseDatabase database, Budget budget) {
    BlockedClauses blocked = new BlockedClauses(database);
    for (long before = Long.MAX_VALUE; database.size() < before; ) {
      before = database.size();
      for (int literal = 2 * database.variables() - 1; literal >= 0; literal--) {
        if (database.role(variable(literal)) == Role.HIDDEN) {
          blocked.deleteBlockedOn(literal, budget);
        }
      }
    }
  }

  private void deleteBlockedOn(int literal, Budget budget) {
    IntList partners = database.occurrences(not(literal));
    budget.spend(4L + partners.size());
    if (partners.size() > MOST_PARTNERS) {
      return;
    }
    for (int clause : database.occurrences(literal).toArray()) {
      inClause.clear();
      for (int own : database.literals(clause)) {
        inClause.add(own);
      }
      int clashing = 0;
      while (clashing < partners.size() && clashes(partners.get(clashing), literal)) {
        clashing++;
      }
      if (clashing == partners.size()) {
        database.delete(clause);
      }
      budget.spend(10 + 4L * clashing);
    }
  }

  /** Whether a clause holds the negation of a marked literal other than the pivot. */
  private boolean clashes(int clause, int pivot) {
    for (int literal : database.literals(clause)) {
      if (literal != not(pivot) && inClause.contains(not(literal))) {
        return true;
      }
    }
    return false;
  }
}
