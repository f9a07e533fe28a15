package dev.cnflens.count.reuse;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountEvent.AttemptEnded;
import dev.cnflens.count.api.CountEvent.Ending;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.cache.Evictable;
import dev.cnflens.count.plan.Calculation;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds one stopped calculation, so that counting the same version again goes on from there.
 *
 * <p>Counts can overlap, since a cancelled one takes a moment to end. So the one that stops last
 * does not simply win: for one version, the slot keeps the calculation that has done most, and
 * otherwise that of the count which began last.
 */
final class StoppedCountSlot {
  /**
   * @param ticket from {@link #nextTicket}, when its last run began
   * @param steps what all its runs have spent
   */
  record Stopped(
      Fingerprint fingerprint, Calculation calculation, CountLog log, long ticket, long steps) {
    /** Repeats its trace for the run that goes on, which may belong to another version. */
    void retell(Consumer<CountEvent> trace) {
      log.events(CountEvent.class).stream()
          .filter(it -> !(it instanceof AttemptEnded end && end.ending() == Ending.STOPPED))
          .forEach(trace);
    }
  }

  /** Written under this object's lock. The pool may empty it at any time. */
  private final Evictable<Stopped> kept;

  @GuardedBy("this")
  private long tickets;

  StoppedCountSlot(Evictable<Stopped> kept) {
    this.kept = kept;
  }

  /**
   * A number that is higher for a count that begins later, and lowest for one that nobody wants.
   */
  synchronized long nextTicket(Budget budget) {
    return budget.isCancelled() ? 0 : ++tickets;
  }

  /** The calculation of a version, for this caller alone. That of another version stays. */
  synchronized @Nullable Stopped take(Fingerprint fingerprint) {
    Stopped held = kept.get();
    return held != null && held.fingerprint().equals(fingerprint) ? kept.take() : null;
  }

  synchronized void offer(Stopped stopped) {
    Stopped held = kept.get();
    if (held == null || isWorthMore(stopped, held)) {
      kept.keep(stopped, stopped.calculation().bytes());
    }
  }

  /** After a count has ended: frees a calculation of its version, or of one counted before it. */
  synchronized void noteFinished(Fingerprint fingerprint, long ticket) {
    Stopped held = kept.get();
    if (held != null && (held.ticket() < ticket || held.fingerprint().equals(fingerprint))) {
      kept.take();
    }
  }

  private static boolean isWorthMore(Stopped stopped, Stopped held) {
    return stopped.fingerprint().equals(held.fingerprint())
        ? stopped.steps() > held.steps()
        : stopped.ticket() > held.ticket();
  }
}
