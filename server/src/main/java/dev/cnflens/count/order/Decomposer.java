package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.sat.Cnf;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Looks for a good tree decomposition for as long as it may, with cheap methods first. */
final class Decomposer {
  /** The first tries are min-degree and min-fill. */
  static final int PLAIN_TRIES = 2;

  private static final int MOST_LEVELS = 5;

  /** Enough for min-degree on a narrow graph of any size. */
  private static final int EFFORT_PER_LITERAL = 100;

  private Decomposer() {}

  /**
   * The best found in {@code tries} tries or about {@code effort} steps; null if not even one was.
   */
  static @Nullable TreeDecomposition decompose(Cnf cnf, int tries, long effort, Budget budget) {
    Budget share = budget.withSteps(effort + EFFORT_PER_LITERAL * cnf.size());
    SplittableRandom random = new SplittableRandom(0);
    TreeDecomposition best = null;
    try {
      best = tries == 0 ? null : new GreedyElimination(cnf, false, null, share).finish();
      for (int i = 1; i < tries && best != null && (i == 1 || best.isNarrow()); i++) {
        TreeDecomposition next =
            i == 1
                ? new GreedyElimination(cnf, true, null, share).finish()
                : vary(cnf, i, best.width(), random, share);
        best = next.cost() < best.cost() ? next : best;
      }
    } catch (BudgetExceeded e) {
      budget.check();
    }
    budget.charge(share);
    return best;
  }

  /** In turn: a sweep, a nested dissection, and min-fill with other ties. */
  private static TreeDecomposition vary(
      Cnf cnf, int turn, int width, SplittableRandom random, Budget budget) {
    GreedyElimination elimination = new GreedyElimination(cnf, true, random, budget);
    // Sweeps and cuts are for the graph's core: its fringe costs nothing wherever it ends up.
    elimination.takeUpTo(random.nextInt(2 + width / 4));
    if (turn % 3 == 2) {
      elimination.sweep();
    } else if (turn % 3 == 0) {
      int levels = 1 + random.nextInt(MOST_LEVELS);
      elimination.postpone(Dissection.stages(elimination.graph(), levels, width, random, budget));
    }
    return elimination.finish();
  }
}
