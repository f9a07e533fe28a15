package dev.cnflens.lsp.schedule;

import dev.cnflens.budget.Budget;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work for a worker thread. A job that takes turns may be preempted: its budget is cancelled, and
 * it is run again later with the time that it has left. Only the event loop uses this class.
 */
public final class Job<T> {
  final Scheduler.Queue queue;
  final Function<Budget, T> work;
  Priority priority;

  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final Budget limits;
  private final Duration timeout;

  /** The budget of the run under way, if there is one. */
  private @Nullable Budget running;

  private long startedAt;
  private long nanosOfEarlierRuns;

  Job(
      Scheduler.Queue queue,
      Priority priority,
      Budget limits,
      Duration timeout,
      Function<Budget, T> work) {
    this.queue = queue;
    this.priority = priority;
    this.limits = limits.fork();
    this.timeout = timeout;
    this.work = work;
  }

  /**
   * What the work returned or threw. It always completes, and only once no worker runs the job. A
   * cancelled job fails with {@link dev.cnflens.budget.BudgetExceeded}, whatever its work returned.
   */
  public CompletableFuture<T> result() {
    return result;
  }

  /** Raises the job's priority, unless it is higher already, and puts its document first. */
  public void promote(Priority higher) {
    if (!result.isDone() && !isCancelled()) {
      assert priority.takesTurns() && higher.takesTurns();
      priority = higher.compareTo(priority) < 0 ? higher : priority;
      queue.moveToFront();
      queue.reschedule();
    }
  }

  public void cancel() {
    limits.cancel();
    queue.reschedule();
  }

  boolean isCancelled() {
    return limits.isCancelled();
  }

  boolean isRunning() {
    return running != null;
  }

  long nanosSpent(long now) {
    return nanosOfEarlierRuns + (running == null ? 0 : now - startedAt);
  }

  Budget beginRun(long now) {
    assert running == null : "A job never runs twice at once";
    startedAt = now;
    running = limits.withTimeout(timeout.minusNanos(nanosOfEarlierRuns));
    return running;
  }

  void preempt() {
    if (running != null) {
      running.cancel();
    }
  }

  void endRun(long now) {
    nanosOfEarlierRuns = nanosSpent(now);
    running = null;
  }
}
