package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import dev.cnflens.sat.Solver;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Extends assignments to models with one solver. One thread at a time may use it. */
public final class ModelCompleter {
  private final int[] names;
  private final Solver solver;

  public ModelCompleter(Formula formula, Budget budget) {
    budget.requireMemory(ModelCursor.bytesFor(formula));
    Numbering numbering = new Numbering(formula);
    names = numbering.names();
    solver = new Solver(numbering.cnf(budget), budget);
  }

  /**
   * Adds to a set of true variables those that are true in some model which agrees with it on the
   * given variables. Before: there is such a model.
   */
  public void complete(BitSet model, IntPredicate given, Budget budget) {
    int[] assumptions =
        IntStream.range(0, names.length)
            .filter(variable -> given.test(names[variable]))
            .map(v -> model.get(names[v]) ? Literals.positive(v) : Literals.negative(v))
            .toArray();
    if (!solver.isSatisfiable(budget, assumptions)) {
      throw new IllegalArgumentException("The assignment extends to no model");
    }
    for (int variable = 0; variable < names.length; variable++) {
      model.set(names[variable], solver.model().holds(Literals.positive(variable)));
    }
  }
}
