package dev.cnflens.sat;

import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;

/**
 * When to restart. The search alternates between two modes, for ever longer. The <em>focused</em>
 * mode restarts as soon as recent learned clauses have a higher glue than usual, which suits
 * refutation. The <em>stable</em> mode restarts seldom, at intervals like the Luby sequence's,
 * which suits finding a model.
 */
final class Restarts {
  private static final int STABLE_UNIT = 200;
  private static final int SHORTEST_INTERVAL = 10;
  private static final double FAST_WINDOW = 32;
  private static final double SLOW_WINDOW = 8192;
  private static final double MARGIN = 1.1;

  private final Policy policy;
  private boolean stable = true;
  private long conflicts;
  private long sinceRestart;
  private long stableRestarts = 1;
  private long switches;
  private long nextSwitch;

  /** Exponential moving averages of the glue. */
  private double fastGlue;

  private double slowGlue;

  Restarts(Policy policy) {
    this.policy = policy;
    nextSwitch =
        policy.uses(Knob.FOCUSED_MODE) ? policy.whole(Knob.SOLVER_INTERVAL) : Long.MAX_VALUE;
  }

  boolean isStable() {
    return stable;
  }

  /** Notes that a search begins, which is as good as a restart. */
  void begin() {
    sinceRestart = 0;
  }

  void noteConflict(int glue) {
    conflicts++;
    sinceRestart++;
    // Until a window is full, these are plain averages.
    fastGlue += (glue - fastGlue) / Math.min((double) conflicts, FAST_WINDOW);
    slowGlue += (glue - slowGlue) / Math.min((double) conflicts, SLOW_WINDOW);
  }

  /** Whether to restart now. The caller must do so if told to. */
  boolean takeRestart() {
    if (conflicts >= nextSwitch) {
      stable = !stable;
      nextSwitch = conflicts + policy.whole(Knob.SOLVER_INTERVAL) * (1 + ++switches / 2);
    } else if (stable) {
      if (sinceRestart < STABLE_UNIT * Long.lowestOneBit(stableRestarts)) {
        return false;
      }
      stableRestarts++;
    } else if (sinceRestart < SHORTEST_INTERVAL || fastGlue <= MARGIN * slowGlue) {
      return false;
    }
    sinceRestart = 0;
    return true;
  }
}
