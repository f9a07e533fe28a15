package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Bounds;
import dev.cnflens.count.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.plan.Attempt.Result;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.search.Interval;
import dev.cnflens.count.search.QuickBounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Counts a problem by giving the strategies of a {@link Plan} turns until one finishes. A second
 * thread, once the first turn has not been enough, takes turns from the same list.
 */
public final class Portfolio implements Calculation {
  private static final long REPORT_NANOS = 250_000_000;

  /** Bounds on huge numbers are slow to find; they get at most this part of the time. */
  private static final int REPORT_SHARE = 20;

  private final Problem problem;
  private final long turn;
  private final List<Attempt> attempts = new ArrayList<>();
  private final List<Attempt> busy = new ArrayList<>();
  private long spent;
  private boolean hasModel;
  private @Nullable Interval proven;
  private volatile @Nullable Result result;
  private volatile @Nullable Throwable rivalFailure;

  public Portfolio(Problem problem, Ranking ranking, Plan plan, ComponentCache cache) {
    this.problem = problem;
    turn = plan.turn();
    Preparations preparations = new Preparations(problem, ranking, cache);
    for (Strategy strategy : plan.strategies()) {
      attempts.add(new Attempt(strategy, preparations));
    }
  }

  @Override
  public Exact run(int threads, Budget budget, Consumer<Bounds> progress) {
    Budget race = budget.fork();
    Thread rival = null;
    try {
      long nextReport = System.nanoTime() + REPORT_NANOS;
      while (result == null) {
        takeTurn(race, race);
        if (threads > 1 && rival == null && result == null) {
          rival = startRival(race);
        }
        long now = System.nanoTime();
        if (now - nextReport >= 0 && result == null) {
          progress.accept(bounds());
          nextReport = now + Math.max(REPORT_NANOS, REPORT_SHARE * (System.nanoTime() - now));
        }
      }
    } catch (BudgetExceeded e) {
      if (result == null && rivalFailure == null) {
        throw e;
      }
    } finally {
      race.cancel();
      if (rival != null && result == null) {
        await(rival);
      }
    }
    return answer();
  }

  @Override
  public synchronized Bounds bounds() {
    for (Attempt attempt : attempts) {
      if (!busy.contains(attempt)) {
        learnFrom(attempt);
      }
    }
    BigFraction lower = problem.scale().apply(proven().lower());
    BigFraction upper = problem.scale().apply(proven().upper());
    return problem.scale().numerator().signum() < 0
        ? new Bounds(upper, lower, hasModel)
        : new Bounds(lower, upper, hasModel);
  }

  private Exact answer() {
    Result end = result;
    if (end != null) {
      return new Exact(problem.scale().apply(end.count()), end.satisfiable());
    }
    if (rivalFailure instanceof Error error) {
      throw error;
    }
    throw new IllegalStateException("The second counting thread failed", rivalFailure);
  }

  private Thread startRival(Budget race) {
    Budget own = race.fork();
    Thread rival = new Thread(() -> runRival(own, race), "cnf-lens-rival");
    rival.setDaemon(true);
    rival.start();
    return rival;
  }

  private void runRival(Budget own, Budget race) {
    try {
      while (result == null && takeTurn(own, race)) {
        own.check();
      }
    } catch (BudgetExceeded e) {
      // The first thread runs out too, and reports it.
    } catch (RuntimeException | Error e) {
      rivalFailure = e;
      race.cancel();
    }
  }

  /** Waits out an interrupt, because a later run must not meet this thread. */
  private static void await(Thread rival) {
    boolean interrupted = false;
    while (rival.isAlive()) {
      try {
        rival.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** False if there was no attempt to be had. */
  private boolean takeTurn(Budget budget, Budget race) {
    Attempt attempt = claim();
    if (attempt == null) {
      budget.check();
      return false;
    }
    long before = budget.spent();
    try {
      Result end = attempt.takeTurn(turn, budget);
      if (end != null) {
        result = end;
        race.cancel();
      }
    } finally {
      release(attempt, budget.spent() - before);
    }
    return true;
  }

  /**
   * Of the idle attempts that are due, the furthest behind its share; or else the next to be due.
   */
  private synchronized @Nullable Attempt claim() {
    Attempt chosen = null;
    for (Attempt attempt : attempts) {
      if (!busy.contains(attempt)
          && (chosen == null
              || (attempt.strategy().start() <= spent && lag(attempt) < lag(chosen)))) {
        chosen = attempt;
      }
    }
    if (chosen != null) {
      busy.add(chosen);
    }
    return chosen;
  }

  private static long lag(Attempt attempt) {
    return attempt.searched() / attempt.strategy().share();
  }

  private synchronized void release(Attempt attempt, long steps) {
    busy.remove(attempt);
    spent += steps;
    if (attempt.searched() >= attempt.strategy().stamina() && result == null) {
      learnFrom(attempt);
      attempts.remove(attempt);
    }
  }

  private void learnFrom(Attempt attempt) {
    hasModel |= attempt.hasModel();
    Interval found = problem.hasNegativeWeight() ? null : attempt.bounds();
    proven = found == null ? proven() : proven().intersect(found);
  }

  private Interval proven() {
    if (proven == null) {
      proven = QuickBounds.of(problem);
    }
    return proven;
  }
}
