package dev.cnflens.count.sat;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.sat.Solver.Verdict;
import java.util.Arrays;

/**
 * Tests one clause after another for following from the rest, in one solver. The clause is taken
 * out of propagation for its test. What a test learns may rest on any clause, so it is forgotten.
 */
public final class ClauseSieve {
  private static final int CONFLICTS_FOR_A_MODEL = 20_000;

  private final int[][] clauses;
  private final Solver solver;
  private final int[] addresses;
  private final boolean hasModel;

  /** Before: no clause is shorter than two literals. */
  public ClauseSieve(Cnf cnf, Budget budget) {
    clauses = cnf.clauses();
    solver = new Solver(cnf, budget);
    addresses = new int[clauses.length];
    for (int index = 0, address = ClauseArena.FIRST; index < clauses.length; index++) {
      addresses[index] = address;
      address += clauses[index].length > 2 ? ClauseArena.LITERALS + clauses[index].length : 0;
    }
    hasModel = solver.solve(new int[0], CONFLICTS_FOR_A_MODEL, budget) == Verdict.SATISFIABLE;
    solver.forgetLearned();
  }

  /** Literals found true in every model. The tests rely on them, so the formula must gain them. */
  public int[] facts() {
    return Arrays.copyOf(solver.trail().literals, solver.trail().size);
  }

  /** Drops a clause for good if the rest is found to imply it, and tells whether it did. */
  public boolean dropIfImplied(int index, long conflictLimit, Budget budget) {
    int[] clause = clauses[index];
    int[] negation = new int[clause.length];
    for (int i = 0; i < clause.length; i++) {
      negation[i] = Literals.not(clause[i]);
    }
    enable(index, false);
    boolean implied = solver.refutes(negation, hasModel ? conflictLimit : 0, budget);
    solver.forgetLearned();
    if (!implied) {
      enable(index, true);
    }
    return implied;
  }

  private void enable(int index, boolean on) {
    Propagator propagator = solver.propagator();
    if (clauses[index].length == 2) {
      propagator.enableBinary(clauses[index][0], clauses[index][1], on);
    } else if (on) {
      propagator.watch(addresses[index]);
    } else {
      propagator.unwatch(addresses[index]);
    }
  }
}
