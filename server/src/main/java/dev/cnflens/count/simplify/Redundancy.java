package dev.cnflens.count.simplify;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.ClauseSieve;

/**
 * Deletes clauses that the others imply, newest first. Encodings add such clauses to help a solver,
 * but they tie together variables that would otherwise fall into separate components, and they keep
 * gates from being eliminated.
 */
final class Redundancy {
  private static final int CONFLICTS = 10;

  private Redundancy() {}

  static void run(ClauseDatabase database, Budget budget) {
    IntList live = database.liveClauses();
    ClauseSieve sieve = new ClauseSieve(database.cnf(), budget);
    for (int fact : sieve.facts()) {
      database.add(fact);
    }
    for (int index = live.size() - 1; index >= 0; index--) {
      if (sieve.dropIfImplied(index, CONFLICTS, budget)) {
        database.delete(live.get(index));
      }
    }
  }
}
