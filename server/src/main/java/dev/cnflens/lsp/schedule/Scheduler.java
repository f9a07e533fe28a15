package dev.cnflens.lsp.schedule;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides which searches run. The most urgent job of the document used last has the machine to
 * itself. Once it proves slow, one more job runs beside it, so that a hopeless count starves no
 * easy one. While the user types, only counts that may be quick run at all.
 */
public final class Scheduler {
  private static final Duration SLOW = Duration.ofSeconds(1);
  private static final Duration TYPING_PAUSE = Duration.ofMillis(150);

  private static final Comparator<Job<?>> URGENCY =
      Comparator.<Job<?>>comparingLong(job -> -job.queue.lastUse).thenComparing(job -> job.rank);

  private final Workers workers;
  private final long slowNanos;
  private final long pauseNanos;
  private final List<Job<?>> jobs = new ArrayList<>();
  private long uses;
  private long typingUntil = System.nanoTime();
  private @Nullable Future<?> alarm;
  private long alarmTime;

  public Scheduler(Workers workers) {
    this(workers, SLOW, TYPING_PAUSE);
  }

  Scheduler(Workers workers, Duration slow, Duration typingPause) {
    this.workers = workers;
    this.slowNanos = slow.toNanos();
    this.pauseNanos = typingPause.toNanos();
  }

  /** The jobs of one document. */
  public final class Queue {
    private long lastUse;

    /**
     * Adds a job.
     *
     * @param limits cancelling this budget drops the job
     * @param timeout counts only while the job runs
     * @param search throws {@link BudgetExceeded} if its budget is cancelled
     */
    public <T> Job<T> submit(
        Rank rank, Budget limits, Duration timeout, Function<Budget, T> search) {
      Job<T> job = new Job<>(this, rank, limits, timeout, search);
      synchronized (Scheduler.this) {
        jobs.add(job);
        rebalance();
      }
      return job;
    }

    /** Puts this document first, from the next change to the jobs on. */
    public void use() {
      synchronized (Scheduler.this) {
        lastUse = ++uses;
      }
    }

    /** Holds back all but this moment's counts for a little, in case an edit is about to come. */
    public void expectTyping() {
      synchronized (Scheduler.this) {
        typingUntil = System.nanoTime() + pauseNanos;
        rebalance();
      }
    }

    /** Forgets cancelled jobs, and gives their turn to others. */
    public void sweep() {
      rebalance();
    }

    void hurry(Job<?> job, Rank urgency) {
      synchronized (Scheduler.this) {
        if (jobs.contains(job)) {
          use();
          job.rank = urgency.compareTo(job.rank) < 0 ? urgency : job.rank;
          rebalance();
        }
      }
    }
  }

  private synchronized void rebalance() {
    long now = System.nanoTime();
    jobs.removeIf(Job::isCancelled);
    jobs.sort(URGENCY);
    List<Job<?>> chosen = choose(now);
    for (Job<?> job : jobs) {
      if (job.running != null && !chosen.contains(job)) {
        job.running.cancel();
      } else if (job.running == null && chosen.contains(job)) {
        Budget budget = job.start(now);
        workers.searches().execute(() -> run(job, budget));
      }
    }
    if (chosen.size() < jobs.size()) {
      wakeWhenTheChoiceMayChange(chosen, now);
    }
  }

  private List<Job<?>> choose(long now) {
    List<Job<?>> ready = new ArrayList<>(jobs);
    if (typingUntil - now > 0) {
      ready.removeIf(job -> waitsForPause(job, now));
    }
    if (ready.isEmpty()) {
      return List.of();
    }
    Job<?> first = ready.remove(0);
    Job<?> second = isSlow(first, now) ? companion(first, ready, now) : null;
    return second == null ? List.of(first) : List.of(first, second);
  }

  private boolean waitsForPause(Job<?> job, long now) {
    return job.rank == Rank.BACKGROUND || (isSlow(job, now) && job.queue.lastUse != uses);
  }

  /** A job that may yet be quick, or else a count, which other kinds of search never hold up. */
  private @Nullable Job<?> companion(Job<?> first, List<Job<?>> others, long now) {
    return others.stream()
        .filter(job -> !isSlow(job, now))
        .findFirst()
        .or(
            () ->
                others.stream().filter(j -> j.rank.isCount() && !first.rank.isCount()).findFirst())
        .orElse(null);
  }

  private boolean isSlow(Job<?> job, long now) {
    return job.nanosSpent(now) >= slowNanos;
  }

  private void wakeWhenTheChoiceMayChange(List<Job<?>> chosen, long now) {
    long delay = typingUntil - now > 0 ? typingUntil - now : Long.MAX_VALUE;
    for (Job<?> job : chosen) {
      delay = isSlow(job, now) ? delay : Math.min(delay, slowNanos - job.nanosSpent(now));
    }
    boolean wakesSooner = alarm != null && alarmTime - now > 0 && alarmTime - now <= delay;
    if (delay != Long.MAX_VALUE && !wakesSooner) {
      if (alarm != null) {
        alarm.cancel(false);
      }
      alarmTime = now + delay;
      alarm = workers.after(Duration.ofNanos(delay), this::rebalance);
    }
  }

  private <T> void run(Job<T> job, Budget budget) {
    try {
      T value = job.search.apply(budget);
      leave(job, /* finished= */ true);
      job.result().complete(value);
    } catch (RuntimeException | VirtualMachineError e) {
      boolean interrupted = e instanceof BudgetExceeded && budget.isCancelled();
      leave(job, /* finished= */ !interrupted);
      if (!interrupted) {
        job.result().completeExceptionally(e);
      }
    }
    // Only now, so that whoever waited for the result has it before other work starts.
    rebalance();
  }

  private synchronized void leave(Job<?> job, boolean finished) {
    job.stop(System.nanoTime());
    if (finished) {
      jobs.remove(job);
    }
  }
}
