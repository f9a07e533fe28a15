package dev.cnflens.count.proof;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.sat.Literals;
import dev.cnflens.count.sat.Numbering;
import dev.cnflens.count.sat.Solver;
import dev.cnflens.formula.Formula;
import java.util.BitSet;
import java.util.Optional;

/** One model of a formula. */
public final class Witness {
  private Witness() {}

  /** The variables that are true in some model, if there is a model. */
  public static Optional<BitSet> find(Formula formula, Budget budget) {
    Numbering numbering = new Numbering(formula);
    Solver solver = new Solver(numbering.cnf(budget), budget);
    if (!solver.isSatisfiable(budget)) {
      return Optional.empty();
    }
    BitSet model = new BitSet();
    int[] names = numbering.names();
    for (int variable = 0; variable < names.length; variable++) {
      model.set(names[variable], solver.model().holds(Literals.positive(variable)));
    }
    return Optional.of(model);
  }
}
