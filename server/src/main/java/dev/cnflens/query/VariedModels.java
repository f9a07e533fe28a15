package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Question;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.BitSet;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws models that differ widely, but not uniformly, with a SAT solver alone. It takes the shown
 * variables in a random order, tosses a coin for each, and keeps the result where some model allows
 * it. Weights bias the coins, and a literal that weighs 0 is never drawn.
 */
public final class VariedModels implements ModelSampler {
  /** A toss that proves harder than this keeps the value that the model at hand has. */
  private static final long CONFLICTS_PER_TOSS = 100;

  private final Question question;
  private final int variables;
  private final ModelCursor cursor;
  private final int[] shown;

  private VariedModels(Question question, int variables, ModelCursor cursor) {
    this.question = question;
    this.variables = variables;
    this.cursor = cursor;
    shown =
        IntStream.range(0, cursor.variables())
            .filter(variable -> cursor.name(variable) <= variables)
            .filter(variable -> question.isShown(cursor.name(variable)))
            .toArray();
  }

  /** Nothing if no model weighs more than 0. Before: no weight is negative. */
  public static Optional<VariedModels> of(Formula formula, Question question, Budget budget) {
    IntList required = new IntList();
    for (int name = 1; question.type().isWeighted() && name <= formula.ownVariables(); name++) {
      if (question.isShown(name) && question.weight(name).positive().signum() == 0) {
        required.add(-name);
      }
      if (question.isShown(name) && question.weight(name).negative().signum() == 0) {
        required.add(name);
      }
    }
    ModelCursor cursor = new ModelCursor(formula.withUnits(required.toArray()), budget);
    return cursor.start(Solver.NO_LIMIT, budget) == Verdict.SATISFIABLE
        ? Optional.of(new VariedModels(question, formula.ownVariables(), cursor))
        : Optional.empty();
  }

  @Override
  public BitSet next(RandomGenerator random, Budget budget) {
    shuffle(shown, random);
    try {
      for (int variable : shown) {
        if (cursor.isOpen(variable)) {
          boolean value = toss(cursor.name(variable), random);
          int literal = value ? Literals.positive(variable) : Literals.negative(variable);
          if (cursor.decide(literal, CONFLICTS_PER_TOSS, budget) != Verdict.SATISFIABLE) {
            cursor.follow(variable, budget);
          }
        }
      }
      BitSet model = cursor.model().get(0, variables + 1);
      for (int name = 1; name <= variables; name++) {
        if (!question.isShown(name)) {
          model.clear(name);
        } else if (cursor.variableNamed(name) < 0) {
          model.set(name, toss(name, random));
        }
      }
      budget.spend(variables);
      return model;
    } finally {
      cursor.undoAll();
    }
  }

  private boolean toss(int name, RandomGenerator random) {
    return Coin.of(question.weight(name)).toss(random);
  }

  /** Fisher and Yates's shuffle. */
  static void shuffle(int[] items, RandomGenerator random) {
    for (int last = items.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int item = items[other];
      items[other] = items[last];
      items[last] = item;
    }
  }
}
