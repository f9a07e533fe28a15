package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Parts;
import dev.cnflens.formula.Subformulas;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.BitSet;
import java.util.Optional;

/** One model of a formula, given as the set of its true variables. */
public final class Witness {
  private Witness() {}

  /** Some model, if there is one. It holds no helper. */
  public static Optional<BitSet> find(Formula formula, Budget budget) {
    Satisfiability search = new Satisfiability(Parts.of(formula, budget));
    return search.finish(budget) ? Optional.of(search.model()) : Optional.empty();
  }

  /** Whether deleting a constraint gains a model: one that falsifies it and no other. */
  public static boolean isGainedByDeleting(Formula formula, int constraint, Budget budget) {
    if (formula.constraints().isPlain(constraint)) {
      return find(Subformulas.falsifying(formula, c -> c != constraint, constraint), budget)
          .isPresent();
    }
    return new Explainer(formula, new BitSet(), budget)
            .falsifyAlone(constraint, new BitSet(), Solver.NO_LIMIT, budget)
        == Verdict.SATISFIABLE;
  }
}
