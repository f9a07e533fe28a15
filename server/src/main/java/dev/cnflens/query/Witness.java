package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.BitSet;
import java.util.Optional;

/** One model of a formula, given as the set of its true variables. */
public final class Witness {
  private Witness() {}

  /** Some model, if there is one. */
  public static Optional<BitSet> find(Formula formula, Budget budget) {
    ModelCursor cursor = new ModelCursor(formula, budget);
    return cursor.start(Solver.NO_LIMIT, budget) == Verdict.SATISFIABLE
        ? Optional.of(cursor.model())
        : Optional.empty();
  }

  /** A model that deleting a clause would gain: it falsifies that clause and no other. */
  public static Optional<BitSet> gainedByDeleting(Formula formula, int clause, Budget budget) {
    Formula.Builder others =
        new Formula.Builder()
            .addClauses(formula, 0, clause)
            .addClauses(formula, clause + 1, formula.clauseCount());
    for (int literal : formula.literals(clause)) {
      others.addClause(-literal);
    }
    return find(others.build(formula.variables()), budget);
  }
}
