package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A solver whose clauses can be switched on and off from call to call. Each clause gains a selector
 * literal of its own, and is on while that literal is assumed false.
 */
final class SelectorSolver {
  /** The formula's index of each selector's clause. */
  private final int[] indices;

  private final int firstSelector;
  private final Solver solver;

  SelectorSolver(EncodedFormula formula, Budget budget) {
    indices = formula.indices();
    firstSelector = formula.variables();
    int[][] clauses = new int[indices.length][];
    for (int i = 0; i < clauses.length; i++) {
      int[] clause = formula.clause(indices[i]);
      budget.spend(clause.length);
      clauses[i] = Arrays.copyOf(clause, clause.length + 1);
      clauses[i][clause.length] = Literals.positive(firstSelector + i);
    }
    solver = new Solver(new Cnf(firstSelector + clauses.length, clauses), budget);
  }

  /**
   * If the clauses that are {@code on} have no model with some literals, those of them that the
   * proof used.
   */
  Optional<BitSet> refute(IntPredicate on, int[] literals, Budget budget) {
    int[] assumptions = Arrays.copyOf(literals, literals.length + indices.length);
    for (int i = 0; i < indices.length; i++) {
      int off = Literals.positive(firstSelector + i);
      assumptions[literals.length + i] = on.test(indices[i]) ? Literals.not(off) : off;
    }
    budget.spend(assumptions.length);
    if (solver.isSatisfiable(budget, assumptions)) {
      return Optional.empty();
    }
    BitSet used = new BitSet();
    for (int literal : solver.failedAssumptions(assumptions)) {
      if (Literals.variable(literal) >= firstSelector) {
        used.set(indices[Literals.variable(literal) - firstSelector]);
      }
    }
    return Optional.of(used);
  }

  /** After a call that refuted nothing: by literal, whether it holds in the model found. */
  boolean[] model() {
    return solver.model().copy();
  }
}
