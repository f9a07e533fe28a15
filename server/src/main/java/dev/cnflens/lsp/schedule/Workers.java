package dev.cnflens.lsp.schedule;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor.DiscardPolicy;
import java.util.concurrent.TimeUnit;

/**
 * The threads that all documents share; each also has {@link Lanes}. Each kind of work has a fixed
 * number of its own, so that no kind waits for another. An idle thread is parked.
 */
public final class Workers implements AutoCloseable {
  private final ExecutorService messages = pool("messages", 1);
  private final ExecutorService searches = pool("search", 4);
  private final ExecutorService requests = pool("request", 3);
  private final ExecutorService findings = pool("findings", 1);
  private final ExecutorService announcements = pool("announcements", 1);
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, named("timer"), new DiscardPolicy());

  public Workers() {
    timer.setRemoveOnCancelPolicy(true);
  }

  /** Reads the client's messages and applies its edits, in order. It computes nothing. */
  public ExecutorService messages() {
    return messages;
  }

  /** Runs the {@link Scheduler}'s two jobs, with room for interrupted ones to unwind. */
  Executor searches() {
    return searches;
  }

  /** Answers requests that need no search. */
  public Executor requests() {
    return requests;
  }

  /** One thread, so that diagnostics go out in the order of their versions. */
  public Executor findings() {
    return findings;
  }

  /** One thread, so that status and progress go out in order. */
  public Executor announcements() {
    return announcements;
  }

  /** As {@link #requests}, but spares a thread that may compute anyway the hand-over. */
  public void goOn(Runnable task) {
    String thread = Thread.currentThread().getName();
    if (thread.equals(threadName("search")) || thread.equals(threadName("request"))) {
      task.run();
    } else {
      requests.execute(task);
    }
  }

  /** Runs a task, which must be brief, after a delay. */
  Future<?> after(Duration delay, Runnable task) {
    return timer.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** An executor that hands each task to {@code executor} after a delay. */
  @SuppressWarnings("FutureReturnValueIgnored") // Handing over cannot fail.
  public Executor delayed(Duration delay, Executor executor) {
    return task -> after(delay, () -> executor.execute(task));
  }

  /** Completes when {@code awaited} ends in any way, or after {@code patience} at the latest. */
  public CompletableFuture<?> waitFor(CompletableFuture<?> awaited, Duration patience) {
    CompletableFuture<Boolean> over = awaited.handle((value, failure) -> true);
    if (over.isDone()) {
      return over;
    }
    Future<?> timeout = after(patience, () -> over.complete(false));
    return over.thenRun(() -> timeout.cancel(false));
  }

  @Override
  public void close() {
    List.of(messages, searches, requests, findings, announcements, timer)
        .forEach(ExecutorService::shutdownNow);
  }

  static ThreadPoolExecutor pool(String name, int threads) {
    return new ThreadPoolExecutor(
        threads,
        threads,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        named(name),
        new DiscardPolicy());
  }

  private static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, threadName(name));
      thread.setDaemon(true);
      thread.setUncaughtExceptionHandler((t, e) -> System.err.println(t.getName() + ": " + e));
      return thread;
    };
  }

  private static String threadName(String name) {
    return "cnf-lens-" + name;
  }
}
