package dev.cnflens.lsp.schedule;

import dev.cnflens.budget.Budget;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A search that may be interrupted for a more urgent one, and is then run again with the time that
 * it has left. Its mutable fields are guarded by the {@link Scheduler}.
 */
public final class Job<T> {
  final Scheduler.Queue queue;
  final Function<Budget, T> search;
  Rank rank;

  /** The budget of the run under way, if any. */
  @Nullable Budget running;

  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final Budget limits;
  private final Duration timeout;
  private long startedAt;
  private long nanosOfEarlierRuns;

  Job(
      Scheduler.Queue queue,
      Rank rank,
      Budget limits,
      Duration timeout,
      Function<Budget, T> search) {
    this.queue = queue;
    this.rank = rank;
    this.limits = limits.fork();
    this.timeout = timeout;
    this.search = search;
  }

  /** What the search returned or threw. It never completes if the job is cancelled first. */
  public CompletableFuture<T> result() {
    return result;
  }

  /** Raises the job to {@code urgency}, unless it stands higher, and puts its document first. */
  public void hurry(Rank urgency) {
    queue.hurry(this, urgency);
  }

  public void cancel() {
    limits.cancel();
    queue.sweep();
  }

  boolean isCancelled() {
    return limits.isCancelled();
  }

  long nanosSpent(long now) {
    return nanosOfEarlierRuns + (running == null ? 0 : now - startedAt);
  }

  Budget start(long now) {
    startedAt = now;
    running = limits.withTimeout(timeout.minusNanos(nanosOfEarlierRuns));
    return running;
  }

  void stop(long now) {
    nanosOfEarlierRuns = nanosSpent(now);
    running = null;
  }
}
