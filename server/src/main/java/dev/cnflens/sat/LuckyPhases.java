package dev.cnflens.sat;

import dev.cnflens.budget.Budget;

/**
 * Tries four assignments that need no search: the variables in rising or in falling order, each set
 * false, or each set true, with propagation in between. An encoder numbers its variables in a
 * natural order, so this solves some formulas in which the conflicts lead the search far astray. A
 * model becomes the phases, and the complete search then finds it without a conflict.
 */
final class LuckyPhases {
  private LuckyPhases() {}

  /** Tells whether it has found a model. Leaves the trail as it was, which must be propagated. */
  static boolean find(Phases phases, Trail trail, Propagator propagator, Budget budget) {
    int base = trail.level();
    for (int way = 0; way < 4; way++) {
      boolean isModel = assignAll(trail, propagator, way % 2 == 0, way >= 2);
      for (int position = 0; isModel && position < trail.size; position++) {
        phases.reset(trail.literals[position]);
      }
      trail.backtrack(base);
      budget.spend(propagator.takeSteps());
      if (isModel) {
        return true;
      }
    }
    return false;
  }

  private static boolean assignAll(
      Trail trail, Propagator propagator, boolean rising, boolean value) {
    for (int i = 0; i < trail.variables(); i++) {
      int variable = rising ? i : trail.variables() - 1 - i;
      if (trail.isOpen(variable)) {
        trail.decide(value ? Literals.positive(variable) : Literals.negative(variable));
        if (propagator.propagate() != Propagator.NO_CONFLICT) {
          return false;
        }
      }
    }
    return true;
  }
}
