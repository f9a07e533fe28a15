package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver.Verdict;
import java.util.BitSet;
import java.util.Optional;

/** Finds models by making one wanted literal after another true, where the earlier ones allow. */
public final class GreedyModels {
  /** A literal that proves harder than this keeps the value that the model has. */
  private static final long CONFLICTS_PER_LITERAL = 30;

  private static final long CONFLICTS_PER_START = 1000;

  private final ModelCursor cursor;

  public GreedyModels(Formula formula, Budget budget) {
    cursor = new ModelCursor(formula, budget);
  }

  /**
   * The true variables of a model, unless none has been found yet. A later call goes on searching.
   *
   * @param wanted DIMACS literals, the most wanted first
   * @param steps after so many, it leaves the remaining literals as they are
   */
  public Optional<BitSet> find(int[] wanted, long steps, Budget budget) {
    long end = budget.spent() + steps;
    if (cursor.start(CONFLICTS_PER_START, budget) != Verdict.SATISFIABLE) {
      return Optional.empty();
    }
    try {
      BitSet inNoClause = new BitSet();
      budget.spend(wanted.length + (long) cursor.variables());
      for (int literal : wanted) {
        int variable = cursor.variableNamed(Math.abs(literal));
        if (variable < 0) {
          inNoClause.set(Math.abs(literal), literal > 0);
        } else if (cursor.isOpen(variable) && budget.spent() < end) {
          int decision = Literals.withSignOf(literal, variable);
          cursor.decide(decision, CONFLICTS_PER_LITERAL, budget);
        }
      }
      BitSet model = cursor.model();
      model.or(inNoClause);
      return Optional.of(model);
    } finally {
      cursor.undoAll();
    }
  }
}
