package dev.cnflens.count.simplify;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.sat.ClauseSieve;
import dev.cnflens.formula.IntList;

/**
 * Deletes clauses that the others imply, newest first. Encodings add such clauses to help a solver,
 * but they tie together variables that would otherwise fall into separate components, and they keep
 * gates from being eliminated.
 */
final class Redundancy {
  private static final int CONFLICTS = 10;

  private Redundancy() {}

  static void run(Draft draft, Budget budget) {
    IntList live = draft.liveClauses();
    ClauseSieve sieve = new ClauseSieve(draft.cnf(), budget);
    for (int fact : sieve.facts()) {
      draft.add(fact);
    }
    for (int index = live.size() - 1; index >= 0; index--) {
      if (sieve.dropIfImplied(index, CONFLICTS, budget)) {
        draft.delete(live.get(index));
      }
    }
  }
}
