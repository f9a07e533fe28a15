package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Counter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The time and memory that a command may spend, and what it says when they are gone. */
final class ResourceLimits {
  static final Option TIMEOUT = new Option("--timeout", "SECONDS", "Give up after this long.");

  private static final long GRACE_MILLIS = 400;
  private static final long POLL_MILLIS = 100;

  /** A number of up to this size is written out in a moment. */
  private static final int QUICK_BITS = 1 << 18;

  private ResourceLimits() {}

  /** A budget whose time starts now. */
  static Budget budget(Arguments arguments) {
    Optional<Duration> timeout = arguments.seconds(TIMEOUT);
    return timeout.isPresent() ? Budget.unlimited().withTimeout(timeout.get()) : Budget.unlimited();
  }

  /** A counter whose cache may take whatever the heap can spare. */
  static Counter counter() {
    return new Counter(new CacheMemory(Runtime.getRuntime().maxMemory()));
  }

  /** Writes out numbers of so many bits. Millions of digits take seconds, so time may run out. */
  static <T> T spell(long bits, Budget budget, Supplier<T> work) {
    return bits > QUICK_BITS ? within(budget, work) : work.get();
  }

  /**
   * The result of work that cannot be cancelled. It runs on a thread of its own, which is left
   * behind if the budget is spent and a short grace has passed.
   */
  static <T> T within(Budget budget, Supplier<T> work) {
    return await(budget, work, GRACE_MILLIS);
  }

  /** As {@link #within}, for a budget that has its grace already. */
  static <T> T until(Budget budget, Supplier<T> work) {
    return await(budget, work, POLL_MILLIS);
  }

  private static <T> T await(Budget budget, Supplier<T> work, long millisBetweenChecks) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "cnf-lens-uncancellable");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      try {
        return task.get(millisBetweenChecks, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        budget.check();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new BudgetExceeded(BudgetExceeded.Reason.CANCELLED);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException(e.getCause());
      }
    }
  }

  static String describe(BudgetExceeded.Reason reason) {
    return reason == BudgetExceeded.Reason.MEMORY
        ? "Out of memory. Java's -Xmx flag gives it more."
        : "Out of time. A larger --timeout gives it more.";
  }
}
