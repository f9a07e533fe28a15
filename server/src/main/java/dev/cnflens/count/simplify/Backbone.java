package dev.cnflens.count.simplify;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import dev.cnflens.sat.Trail;

/**
 * Fixes the literals that are true in every model. Each literal of a first model is assumed false,
 * unless a later model has already shown that it can be. Failed literals, for which propagation
 * alone gives a conflict, are the cheapest case of this and are found even when no model is.
 */
final class Backbone {
  private static final int CONFLICTS_FOR_A_MODEL = 20_000;
  private static final int CONFLICTS_PER_LITERAL = 300;

  private Backbone() {}

  static void run(ClauseDatabase database, Budget budget) {
    Solver solver = new Solver(database.cnf(), budget);
    try {
      probe(solver, database.variables(), budget);
      Verdict verdict = solver.solve(new int[0], CONFLICTS_FOR_A_MODEL, budget);
      if (verdict == Verdict.UNSATISFIABLE) {
        database.add();
      } else if (verdict == Verdict.SATISFIABLE) {
        refuteFlips(solver, database.variables(), budget);
      }
    } finally {
      Trail trail = solver.trail();
      trail.backtrack(0);
      for (int position = 0; position < trail.size(); position++) {
        database.add(trail.get(position));
      }
      database.propagate();
    }
  }

  /** A literal that a successful probe implied cannot fail itself. */
  private static void probe(Solver solver, int variables, Budget budget) {
    Trail trail = solver.trail();
    boolean[] implied = new boolean[2 * variables];
    for (int literal = 0; literal < implied.length && !solver.isContradictory(); literal++) {
      if (trail.isOpen(Literals.variable(literal)) && !implied[literal]) {
        boolean holds = solver.decide(literal);
        for (int position = trail.start(1); holds && position < trail.size(); position++) {
          implied[trail.get(position)] = true;
        }
        trail.backtrack(0);
        if (!holds) {
          solver.addFact(Literals.not(literal));
        }
        budget.spend(solver.takeSteps());
      }
    }
  }

  private static void refuteFlips(Solver solver, int variables, Budget budget) {
    int[] candidates = new int[variables];
    for (int variable = 0; variable < variables; variable++) {
      candidates[variable] = solver.model().literal(variable);
    }
    for (int i = 0; i < variables; i++) {
      int literal = candidates[i];
      if (literal == Literals.NONE || !solver.trail().isOpen(i)) {
        continue;
      }
      long before = budget.spent();
      int[] flipped = {Literals.not(literal)};
      Verdict verdict = solver.solve(flipped, CONFLICTS_PER_LITERAL, budget);
      solver.trail().backtrack(0);
      if (verdict == Verdict.UNSATISFIABLE) {
        solver.addFact(literal);
      }
      // Striking off what the new model flips is worth a pass only if calls cost more than that.
      for (int k = i; budget.spent() - before > variables / 4 && k < variables; k++) {
        if (candidates[k] != Literals.NONE && !solver.model().holds(candidates[k])) {
          candidates[k] = Literals.NONE;
        }
      }
    }
  }
}
