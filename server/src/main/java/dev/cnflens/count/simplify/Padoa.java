package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.negative;
import static dev.cnflens.sat.Literals.positive;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Padoa's method: some variables determine another unless two models agree on them and differ on
 * it. One solver holds two copies of the formula, and for each variable a selector that makes its
 * copies equal. Of n variables, v has the copy n + v and the selector 2n + v.
 */
final class Padoa {
  private static final int CONFLICTS = 200;

  private final int variables;
  private final Solver solver;
  private boolean hasModels;

  Padoa(Cnf cnf, Budget budget) {
    budget.spend(20 * cnf.size());
    variables = cnf.variables();
    List<int[]> clauses = new ArrayList<>(Arrays.asList(cnf.clauses()));
    for (int[] clause : cnf.clauses()) {
      int[] copy = new int[clause.length];
      Arrays.setAll(copy, i -> clause[i] + 2 * variables);
      clauses.add(copy);
    }
    for (int v = 0; v < variables; v++) {
      clauses.add(new int[] {positive(v), negative(variables + v), negative(2 * variables + v)});
      clauses.add(new int[] {negative(v), positive(variables + v), negative(2 * variables + v)});
    }
    solver = new Solver(new Cnf(3 * variables, clauses.toArray(new int[0][])), budget);
  }

  /** False also if a few hundred conflicts do not settle it. */
  boolean isDetermined(int variable, int[] by, Budget budget) {
    int[] assumptions = new int[by.length + 2];
    for (int i = 0; i < by.length; i++) {
      assumptions[i] = positive(2 * variables + by[i]);
    }
    assumptions[by.length] = positive(variable);
    assumptions[by.length + 1] = negative(variables + variable);
    budget.spend(assumptions.length);
    Verdict verdict = solver.solve(assumptions, CONFLICTS, budget);
    hasModels = verdict == Verdict.SATISFIABLE;
    return verdict == Verdict.UNSATISFIABLE;
  }

  /** If the last test found two models, marks all variables on which they differ. */
  void markDifferences(boolean[] differs) {
    for (int v = 0; hasModels && v < variables; v++) {
      differs[v] |=
          solver.model().holds(positive(v)) != solver.model().holds(positive(variables + v));
    }
  }
}
