package dev.cnflens.sat;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Solver.Verdict;

/**
 * Finds a model near the last one. Only a trail literal that differs from the last {@link Model}
 * can falsify a clause, so this decides in those clauses alone, and leaves every other variable at
 * its old value. The cost depends on the size of the change, not on the size of the formula.
 */
final class ModelRepair {
  private final Trail trail;
  private final Propagator propagator;
  private final ClauseLearner learner;
  private final Model model;
  private final Scope scope;

  /** By level above the base: how much of the trail had been checked when the level opened. */
  private final IntList checkedAtLevel = new IntList();

  /** Likewise, how many clauses of the next literal. Starting over would take quadratic time. */
  private final IntList clausesAtLevel = new IntList();

  ModelRepair(Trail trail, Propagator propagator, ClauseLearner learner, Model model, Scope scope) {
    this.trail = trail;
    this.propagator = propagator;
    this.learner = learner;
    this.model = model;
    this.scope = scope;
  }

  /**
   * Extends the trail until it and the model together satisfy the clauses in scope.
   *
   * @param from the trail position from which literals may differ from the model
   * @param limit the solver's number of conflicts at which to give up
   */
  Verdict run(int from, long limit, Budget budget) {
    int base = trail.level();
    checkedAtLevel.clear();
    clausesAtLevel.clear();
    int checked = from;
    int clauses = 0;
    while (checked < trail.size) {
      int literal = trail.literals[checked];
      clauses = model.holds(literal) ? -1 : model.nextFalsified(literal, clauses, scope);
      if (clauses < 0) {
        checked++;
        clauses = 0;
        continue;
      }
      budget.spend(propagator.takeSteps() + model.takeSteps());
      if (learner.conflicts() >= limit) {
        return Verdict.UNKNOWN;
      }
      checkedAtLevel.add(checked);
      clausesAtLevel.add(clauses);
      trail.decide(model.repairLiteral(literal, clauses));
      while (!learner.propagate()) {
        if (trail.level() == base) {
          return Verdict.UNSATISFIABLE;
        }
        trail.backtrack(Math.max(base, learner.analyze()));
        learner.assertLearned();
      }
      if (trail.level() - base < checkedAtLevel.size()) {
        checked = checkedAtLevel.get(trail.level() - base);
        clauses = clausesAtLevel.get(trail.level() - base);
        checkedAtLevel.truncate(trail.level() - base);
        clausesAtLevel.truncate(trail.level() - base);
      }
    }
    return Verdict.SATISFIABLE;
  }
}
