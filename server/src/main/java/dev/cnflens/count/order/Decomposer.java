package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Cnf;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Looks for a good tree decomposition for as long as it may, with cheap methods first. */
final class Decomposer {
  /** The first tries are min-degree and min-fill. */
  static final int PLAIN_TRIES = 2;

  /** Enough for min-degree on a narrow graph of any size. */
  private static final int EFFORT_PER_LITERAL = 100;

  private final Cnf cnf;
  private final Policy policy;
  private final SplittableRandom random = new SplittableRandom(0);
  private @Nullable TreeDecomposition best;

  private Decomposer(Cnf cnf, Policy policy) {
    this.cnf = cnf;
    this.policy = policy;
  }

  /**
   * The best found in {@code tries} tries or about {@code effort} steps; null if not even one was.
   */
  static @Nullable TreeDecomposition decompose(
      Cnf cnf, int tries, long effort, Policy policy, Budget budget) {
    Decomposer decomposer = new Decomposer(cnf, policy);
    if (tries > 0) {
      budget.runFor(
          effort + EFFORT_PER_LITERAL * cnf.size(), share -> decomposer.run(tries, share));
    }
    return decomposer.best;
  }

  private void run(int tries, Budget budget) {
    best = new GreedyElimination(cnf, false, null, budget).finish();
    for (int i = 1; i < tries && (i == 1 || best.isNarrow()); i++) {
      TreeDecomposition next =
          i == 1
              ? new GreedyElimination(cnf, true, null, budget).finish()
              : vary(i, best.width(), budget);
      best = next.cost() < best.cost() ? next : best;
    }
  }

  /** Min-fill with other ties, and every third time a sweep. */
  private TreeDecomposition vary(int turn, int width, Budget budget) {
    GreedyElimination elimination = new GreedyElimination(cnf, true, random, budget);
    // A sweep is for the graph's core: its fringe costs nothing wherever it ends up.
    elimination.takeUpTo(random.nextInt(2 + width / 4));
    if (turn % 3 == 2 && policy.uses(Knob.SWEEPS)) {
      elimination.sweep();
    }
    return elimination.finish();
  }
}
