package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.Turns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** One run of a count's turns, on the calling thread and on the workers that join it. */
final class CountingThreads {
  private static final long REPORT_NANOS = 250_000_000;

  /** Bounds on huge numbers are slow to find, so the count goes on so many times as long. */
  private static final int WORK_PER_REPORT = 20;

  private final Turns<Attempt> turns;
  private final Budget budget;

  /** The first thread to finish, or to fail, stops the others by cancelling this. */
  private final Budget race;

  private final List<Thread> workers = new ArrayList<>();
  private volatile @Nullable Attempt winner;
  private volatile @Nullable Throwable workerFailure;

  CountingThreads(Turns<Attempt> turns, Budget budget) {
    this.turns = turns;
    this.budget = budget;
    race = budget.fork();
  }

  /**
   * The attempt that finishes.
   *
   * @param threads how many are worth having by now
   * @param report runs on the calling thread, a few times a second
   */
  Attempt run(IntSupplier threads, Runnable report) {
    try {
      long nextReport = System.nanoTime() + REPORT_NANOS;
      for (takeTurn(race); winner == null; takeTurn(race)) {
        while (workers.size() + 1 < threads.getAsInt()) {
          startWorker();
        }
        long now = System.nanoTime();
        if (now - nextReport >= 0) {
          report.run();
          nextReport = now + Math.max(REPORT_NANOS, WORK_PER_REPORT * (System.nanoTime() - now));
        }
      }
      return winner;
    } catch (BudgetExceeded e) {
      stop();
      Attempt ofWorker = winner;
      if (ofWorker != null) {
        return ofWorker;
      } else if (workerFailure instanceof Error error) {
        throw error;
      }
      throw workerFailure instanceof RuntimeException failure ? failure : e;
    } finally {
      stop();
      budget.charge(race);
    }
  }

  private void takeTurn(Budget own) {
    Attempt finished = turns.takeTurn(own).orElse(null);
    if (finished != null) {
      winner = finished;
      race.cancel();
    }
  }

  private void startWorker() {
    Budget own = race.fork();
    Thread worker = new Thread(() -> work(own), "cnf-lens-counter");
    worker.setDaemon(true);
    worker.start();
    workers.add(worker);
  }

  private void work(Budget own) {
    try {
      while (winner == null) {
        takeTurn(own);
      }
    } catch (BudgetExceeded e) {
      // The calling thread meets the same end, and reports it.
    } catch (RuntimeException | Error e) {
      workerFailure = e;
      race.cancel();
    }
  }

  /** Keeps waiting when interrupted: the next run must find no part still in a worker's hands. */
  private void stop() {
    race.cancel();
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (winner == null && worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
