package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Bounds;
import dev.cnflens.count.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.plan.Attempt.Result;
import dev.cnflens.count.plan.Preparations.Stage;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.search.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Counts a problem by giving the strategies of a {@link Plan} turns until one finishes. A second
 * thread, once a second strategy is due, takes turns from the same list.
 */
final class Portfolio {
  private static final long REPORT_NANOS = 250_000_000;

  /** Bounds on huge numbers are slow to find; they get at most this part of the time. */
  private static final int REPORT_SHARE = 20;

  private static final long LITERALS_PER_SCALE = 100_000;

  private final Problem problem;
  private final long turn;
  private final Rota rota;
  private volatile @Nullable Result result;
  private volatile @Nullable Throwable rivalFailure;

  Portfolio(Problem problem, Ranking ranking, Plan plan, ComponentCache cache) {
    this.problem = problem;
    turn = plan.turn() * scale(problem);
    Preparations preparations =
        new Preparations(new Stage(problem, ranking), plan.preparations(), scale(problem));
    List<Attempt> attempts = new ArrayList<>();
    for (Strategy strategy : plan.strategies()) {
      attempts.add(new Attempt(strategy, preparations, cache));
    }
    rota = new Rota(problem, attempts, scale(problem));
  }

  Exact run(int threads, Budget budget, Consumer<Bounds> progress) {
    Budget race = budget.fork();
    Thread rival = null;
    try {
      long nextReport = System.nanoTime() + REPORT_NANOS;
      while (result == null) {
        takeTurn(race, race);
        if (threads > 1 && rival == null && result == null && rota.hasTwoDue()) {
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
      budget.charge(race);
      if (rival != null && result == null) {
        await(rival);
      }
    }
    return answer();
  }

  Bounds bounds() {
    Interval proven = rota.bounds();
    boolean hasModel = rota.hasModel();
    BigFraction lower = problem.scale().apply(proven.lower());
    BigFraction upper = problem.scale().apply(proven.upper());
    return problem.scale().numerator().signum() < 0
        ? new Bounds(upper, lower, hasModel)
        : new Bounds(lower, upper, hasModel);
  }

  /** The plan's steps suit most files. A very large one needs more to get as far. */
  private static long scale(Problem problem) {
    return 1 + problem.cnf().size() / LITERALS_PER_SCALE;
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
    budget.check();
    Attempt attempt = rota.claim();
    if (attempt == null) {
      return false;
    }
    Result end;
    try {
      end = attempt.takeTurn(turn, budget);
    } catch (BudgetExceeded e) {
      rota.release(attempt);
      throw e;
    }
    if (end == null) {
      rota.release(attempt);
    } else {
      result = end;
      race.cancel();
    }
    return true;
  }
}
