package dev.cnflens.count.estimate;

import static dev.cnflens.sat.Literals.not;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;

/**
 * Takes the branch that chance has picked, or the other one if that is a dead end. A sample is
 * unbiased only if it knows whether it had a choice, so both branches are always examined.
 */
final class Brancher {
  /** What came of a decision. */
  enum Result {
    /** Both branches were open, and the one picked was taken. */
    CHOSEN,
    /** Only one was open, and it was taken. */
    FORCED,
    /** The trail has no model. */
    DEAD_END
  }

  private final Solver solver;
  private final Budget budget;

  /** Whether the SAT solver examines a branch. If not, only unit propagation does. */
  private final boolean steered;

  Brancher(Solver solver, boolean steered, Budget budget) {
    this.solver = solver;
    this.steered = steered;
    this.budget = budget;
  }

  /** Prepares for decisions on a component's variables. */
  void focusOn(Subproblem component) {
    if (steered) {
      solver.clearScope();
      for (int variable : component.variables) {
        solver.addToScope(variable);
      }
    }
  }

  /**
   * @param picked the literal that chance has picked
   * @param rarer the literal of its variable that chance picks less often
   */
  Result decide(int picked, int rarer) {
    // What propagation finds can depend on which branch goes first, so chance must not decide that.
    int first = steered ? not(picked) : rarer;
    if (!steered || !solver.model().holds(first)) {
      int mark = solver.model().mark();
      if (!enter(first)) {
        return enter(not(first)) ? Result.FORCED : Result.DEAD_END;
      }
      leave();
      solver.model().undo(mark);
    }
    if (!enter(not(first))) {
      return enter(first) ? Result.FORCED : Result.DEAD_END;
    }
    if (picked != first) {
      return Result.CHOSEN;
    }
    leave();
    return enter(first) ? Result.CHOSEN : Result.DEAD_END;
  }

  private boolean enter(int literal) {
    if (solver.decide(literal) && (!steered || hasModel())) {
      return true;
    }
    solver.learnFromFailure();
    leave();
    return false;
  }

  private boolean hasModel() {
    return !solver.departsFromModel()
        || solver.repairModel(Solver.NO_LIMIT, budget) == Verdict.SATISFIABLE;
  }

  private void leave() {
    solver.trail().backtrack(solver.trail().level() - 1);
  }
}
