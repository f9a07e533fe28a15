package dev.cnflens.count.plan;

import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.search.Interval;
import dev.cnflens.count.search.QuickBounds;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whose turn it is, and what the attempts have proven between them.
 *
 * <p>Every attempt gets an equal trial. After that the <em>leader</em>, the one that has found the
 * most models, gets most of the time. Even shares would make a file that any strategy can count
 * several times slower, and no feature of a formula that we tried predicts the winner as well.
 */
final class Rota {
  private static final int TRIAL_TURNS = 60;
  private static final int TURNS_BETWEEN_REVIEWS = 20;
  private static final int LEADER_SHARE = 10;

  private static final class Entry {
    final Attempt attempt;
    boolean busy;
    int turns;
    long searched;

    /** What the attempt has used of its share; the lowest goes next. */
    long used;

    BigInteger found = BigInteger.ZERO;

    Entry(Attempt attempt) {
      this.attempt = attempt;
    }
  }

  private final Problem problem;
  private final List<Entry> entries = new ArrayList<>();
  private final long scale;
  private long searched;
  private boolean hasModel;
  private @Nullable Interval proven;

  Rota(Problem problem, List<Attempt> attempts, long scale) {
    this.scale = scale;
    this.problem = problem;
    for (Attempt attempt : attempts) {
      entries.add(new Entry(attempt));
    }
  }

  /** Whether a second thread would have something to do. */
  synchronized boolean hasTwoDue() {
    return entries.size() > 1 && isDue(entries.get(1));
  }

  /** An idle attempt: one that is due if there is any, or else the next to be. */
  synchronized @Nullable Attempt claim() {
    Entry chosen = null;
    for (Entry entry : entries) {
      if (!entry.busy && (chosen == null || (isDue(entry) && entry.used < chosen.used))) {
        chosen = entry;
      }
    }
    if (chosen == null) {
      return null;
    }
    chosen.busy = true;
    return chosen.attempt;
  }

  /** Takes back an attempt that has not finished. */
  synchronized void release(Attempt attempt) {
    Entry entry = entryOf(attempt);
    long steps = attempt.searched() - entry.searched;
    entry.busy = false;
    entry.searched += steps;
    searched += steps;
    entry.used += ++entry.turns > TRIAL_TURNS && !leads(entry) ? LEADER_SHARE * steps : steps;
    boolean exhausted = entry.searched / scale >= attempt.strategy().stamina();
    if (exhausted || (entry.turns >= TRIAL_TURNS && entry.turns % TURNS_BETWEEN_REVIEWS == 0)) {
      review(entry);
    }
    if (exhausted) {
      entries.remove(entry);
    }
  }

  /** The tightest bounds so far. An attempt that is having its turn adds what it last showed. */
  synchronized Interval bounds() {
    for (Entry entry : entries) {
      if (!entry.busy) {
        tighten(entry.attempt);
      }
    }
    return proven();
  }

  /** As of the last {@link #bounds}. */
  synchronized boolean hasModel() {
    return hasModel;
  }

  private boolean isDue(Entry entry) {
    return entry.attempt.strategy().start() <= searched / scale;
  }

  private boolean leads(Entry entry) {
    for (Entry other : entries) {
      if (other.found.compareTo(entry.found) > 0) {
        return false;
      }
    }
    return true;
  }

  private void review(Entry entry) {
    Interval own = tighten(entry.attempt);
    entry.found = own == null ? BigInteger.ZERO : own.lower();
    if (Boolean.getBoolean("trace"))
      System.err.println(
          entry.attempt.strategy()
              + " "
              + entry.searched / 1000000
              + "M found 2^"
              + entry.found.bitLength()
              + " "
              + entry.found.doubleValue());
  }

  private @Nullable Interval tighten(Attempt attempt) {
    hasModel |= attempt.hasModel();
    Interval own = problem.hasNegativeWeight() ? null : attempt.bounds();
    if (own != null) {
      proven = proven().intersect(own);
    }
    return own;
  }

  private Interval proven() {
    if (proven == null) {
      proven = QuickBounds.of(problem).times(problem.factor());
    }
    return proven;
  }

  private Entry entryOf(Attempt attempt) {
    int index = 0;
    while (entries.get(index).attempt != attempt) {
      index++;
    }
    return entries.get(index);
  }
}
