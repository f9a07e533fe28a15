package dev.cnflens.sat;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Solver.Verdict;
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

  /** Looks for a model, and may learn {@link #facts}. Before: no clause is shorter than two. */
  public ClauseSieve(Cnf cnf, Budget budget) {
    this(cnf, new int[0], budget);
  }

  /** Starts from the literals of a model, so that it learns no facts. Before: as above. */
  public ClauseSieve(Cnf cnf, int[] model, Budget budget) {
    clauses = cnf.clauses();
    solver = new Solver(cnf, budget);
    addresses = new int[clauses.length];
    for (int index = 0, address = ClauseArena.FIRST; index < clauses.length; index++) {
      addresses[index] = address;
      address += clauses[index].length > 2 ? ClauseArena.LITERALS + clauses[index].length : 0;
    }
    hasModel = solver.solve(model, CONFLICTS_FOR_A_MODEL, budget) == Verdict.SATISFIABLE;
    solver.trail().backtrack(0);
    solver.forgetLearned();
  }

  /** Literals found true in every model. The tests rely on them, so the formula must gain them. */
  public int[] facts() {
    return Arrays.copyOf(solver.trail().literals, solver.trail().size);
  }

  /** Drops a clause for good if the rest is found to imply it, and tells whether it did. */
  public boolean dropIfImplied(int index, long conflictLimit, Budget budget) {
    boolean implied = falsifyAlone(index, conflictLimit, budget) == Verdict.UNSATISFIABLE;
    if (implied) {
      drop(index);
    }
    return implied;
  }

  /** Whether the other clauses have a model that falsifies this one. If not, they imply it. */
  public Verdict falsifyAlone(int index, long conflictLimit, Budget budget) {
    int[] negation = Arrays.stream(clauses[index]).map(Literals::not).toArray();
    long limit = hasModel ? conflictLimit : 0;
    long before = solver.conflicts();
    enable(index, false);
    try {
      if (solver.refutes(negation, limit, budget)) {
        return Verdict.UNSATISFIABLE;
      }
      return solver.conflicts() - before < limit ? Verdict.SATISFIABLE : Verdict.UNKNOWN;
    } finally {
      solver.trail().backtrack(0);
      solver.forgetLearned();
      enable(index, true);
    }
  }

  /** Takes a clause out of all later tests. */
  public void drop(int index) {
    enable(index, false);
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
