package dev.cnflens.ide.models.panel;

import dev.cnflens.ide.models.BestGoal;

/** Which models a user wants to see. Equal choices give the same models. */
public sealed interface ModelChoice {
  default boolean obeysAssumptions() {
    return true;
  }

  /** Every model once: so many from a position on, counted from 0. */
  record Listing(long first, int count) implements ModelChoice {}

  /** Random models, numbered from a position on. Each position has its own. */
  record Draw(long first, int count, long seed) implements ModelChoice {}

  /**
   * The best model for a goal.
   *
   * @param near the list for {@link BestGoal#NEAREST}. If it is blank, the assumptions take its
   *     place, and may then be broken.
   */
  record Optimum(BestGoal goal, String near) implements ModelChoice {
    @Override
    public boolean obeysAssumptions() {
      return goal != BestGoal.NEAREST || !near.isBlank();
    }
  }

  /** Few models with every possible value (strength 1), or pair of values (2). */
  record Cover(int strength) implements ModelChoice {}
}
