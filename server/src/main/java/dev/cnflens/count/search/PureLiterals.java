package dev.cnflens.count.search;

import static dev.cnflens.sat.Literals.negative;
import static dev.cnflens.sat.Literals.positive;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Role;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.sat.Occurrences;
import dev.cnflens.sat.Solver;

/**
 * Sets the hidden literals whose negation is in no open clause. Any model stays one when such a
 * literal is made true, so the shown variables keep their values. Its clauses go, so components
 * fall apart sooner and recur more often.
 */
final class PureLiterals {
  private final CountingInstance problem;
  private final Solver solver;
  private final byte[] values;
  private final int[][] clauses;

  /** By literal: its clauses, the one that was last found open first. */
  private final Adjacency occurrences;

  private long steps;

  PureLiterals(CountingInstance problem, Solver solver, Budget budget) {
    this.problem = problem;
    this.solver = solver;
    values = solver.trail().values();
    clauses = problem.cnf().clauses();
    occurrences = Occurrences.byLiteral(problem.variables(), clauses, budget);
  }

  /** Decides those of a component that has a model, and tells whether there were any. */
  boolean decideAll(Component component, int[] variables) {
    int first = solver.trail().level();
    for (int before = -1; before < solver.trail().level(); ) {
      before = solver.trail().level();
      for (int i = component.variablesFrom; i < component.variablesTo; i++) {
        int variable = variables[i];
        if (problem.role(variable) != Role.HIDDEN || !solver.trail().isOpen(variable)) {
          continue;
        }
        if (!isInOpenClause(negative(variable))) {
          solver.decidePure(positive(variable));
        } else if (!isInOpenClause(positive(variable))) {
          solver.decidePure(negative(variable));
        }
      }
    }
    return solver.trail().level() > first;
  }

  /** The work done since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  private boolean isInOpenClause(int literal) {
    int[] items = occurrences.items;
    int from = occurrences.starts[literal];
    for (int i = from; i < occurrences.starts[literal + 1]; i++) {
      int clause = items[i];
      if (!isSatisfied(clauses[clause])) {
        items[i] = items[from];
        items[from] = clause;
        return true;
      }
    }
    return false;
  }

  private boolean isSatisfied(int[] clause) {
    steps += clause.length;
    for (int literal : clause) {
      if (values[literal] == 1) {
        return true;
      }
    }
    return false;
  }
}
