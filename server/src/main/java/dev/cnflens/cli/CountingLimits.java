package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/** The time that a command spends on counting, if it has an answer to give without a count. */
final class CountingLimits {
  /** Without {@code --timeout}, a count that takes longer is taken to be out of reach. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final Duration HINT_DELAY = Duration.ofSeconds(5);

  private final Optional<Duration> timeout;
  private final Budget budget;

  /** Its time starts now, and is a percentage of the command's. */
  CountingLimits(Arguments arguments, int percent) {
    timeout = arguments.seconds(ResourceLimits.TIMEOUT);
    budget =
        timeout
            .map(all -> Budget.unlimited().withTimeout(all.dividedBy(100).multipliedBy(percent)))
            .orElseGet(Budget::unlimited);
  }

  Budget budget() {
    return budget;
  }

  /** The query's model space. If that takes a while, it names the option that needs none. */
  ModelSpace modelSpace(Query query, Counter counter, Option alternative, Console console) {
    if (timeout.isPresent()) {
      return counter.modelSpace(query.formula(), query.question(), budget);
    }
    Timer timer = new Timer(/* isDaemon= */ true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            console.warn(
                "cnf-lens: Counting for up to "
                    + PATIENCE.toSeconds()
                    + " seconds. "
                    + alternative.name()
                    + " does not wait for a count.");
          }
        },
        HINT_DELAY.toMillis());
    try {
      return counter.modelSpace(query.formula(), query.question(), budget.withTimeout(PATIENCE));
    } finally {
      timer.cancel();
    }
  }
}
