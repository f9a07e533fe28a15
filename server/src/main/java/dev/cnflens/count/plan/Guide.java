package dev.cnflens.count.plan;

import static dev.cnflens.count.simplify.Technique.EQUIVALENCES;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.order.TreeDecomposition;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.simplify.Simplifier;
import java.util.List;

/** A quick branching order for a problem that is searched as it is. */
public final class Guide {
  private static final long BASE_EFFORT = 5_000_000;
  private static final long EFFORT_PER_LITERAL = 100;

  private Guide() {}

  /** Decomposes what is left after units and equivalences, since propagation settles those. */
  public static Ranking rank(Problem problem, Budget budget) {
    long effort = BASE_EFFORT + EFFORT_PER_LITERAL * problem.cnf().size();
    Problem core = Simplifier.simplify(problem, List.of(EQUIVALENCES), effort, budget);
    try {
      return Ranking.of(core, TreeDecomposition.minDegree(core.cnf(), budget.withSteps(effort)));
    } catch (BudgetExceeded e) {
      budget.check();
      return Ranking.NONE;
    }
  }
}
