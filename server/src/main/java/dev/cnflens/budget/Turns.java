package dev.cnflens.budget;

import dev.cnflens.budget.BudgetExceeded.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Divides steps among several ways to one result, until one of them has it.
 *
 * <p>The next turn goes to the contender with the fewest steps for its share, and among equals to
 * the one that was added first. So the steps that each has had in all stay in proportion to the
 * shares. One that joins late, or whose share rises, runs until it has caught up.
 *
 * <p>A contender that runs out of memory is dropped, and the others go on. A budget that ends stops
 * the turn in hand, and a later call goes on from there. Safe for any number of threads.
 */
public final class Turns<R> {
  /** The share of a contender that must have the next turn. */
  public static final double NEXT = Double.POSITIVE_INFINITY;

  private static final long IDLE_MILLIS = 2;

  /** One way to the result, or some work on the side. */
  public interface Contender<R> {
    /** Works for a short while of its own choosing, and gives the result if it has found it. */
    Optional<R> takeTurn(Budget budget);

    /**
     * Its claim on the steps, against the others' claims. With 0 it waits, unless nothing else can
     * run. This is asked before every turn, under the lock of the {@link Turns}.
     */
    default double share() {
      return 1;
    }

    /** How many threads may be in {@link #takeTurn} at once. */
    default int threads() {
      return 1;
    }

    /** False for work on the side, which is pointless once all the others are dropped. */
    default boolean leadsToResult() {
      return true;
    }

    /** Called when it has run out of memory, to let go of what it holds. */
    default void drop() {}
  }

  private static final class Entry<R> {
    final Contender<R> contender;
    long steps;
    int running;

    Entry(Contender<R> contender) {
      this.contender = contender;
    }
  }

  private final List<Entry<R>> entries = new ArrayList<>();

  public synchronized void add(Contender<R> contender) {
    entries.add(new Entry<>(contender));
  }

  public synchronized void remove(Contender<R> contender) {
    entries.removeIf(entry -> entry.contender.equals(contender));
  }

  /** The steps of a contender's finished turns; 0 once it is removed or dropped. */
  public synchronized long steps(Contender<R> contender) {
    return entries.stream()
        .filter(e -> e.contender.equals(contender))
        .mapToLong(e -> e.steps)
        .sum();
  }

  /** Takes turns on this thread until there is a result. */
  public R run(Budget budget) {
    Optional<R> result = Optional.empty();
    while (result.isEmpty()) {
      result = takeTurn(budget);
    }
    return result.get();
  }

  /**
   * Gives the next contender its turn, or waits a moment if other threads are running them all.
   *
   * @throws BudgetExceeded for want of memory, if no contender that leads to the result is left
   */
  public Optional<R> takeTurn(Budget budget) {
    budget.check();
    Entry<R> entry = claim();
    if (entry == null) {
      return Optional.empty();
    }
    long before = budget.spent();
    try {
      return entry.contender.takeTurn(budget);
    } catch (BudgetExceeded | OutOfMemoryError e) {
      if (e instanceof BudgetExceeded exceeded && exceeded.reason() != Reason.MEMORY) {
        throw exceeded;
      }
      entry.contender.drop();
      remove(entry.contender);
      return Optional.empty();
    } finally {
      release(entry, budget.spent() - before);
    }
  }

  private synchronized @Nullable Entry<R> claim() {
    Entry<R> next = null;
    double fewest = Double.POSITIVE_INFINITY;
    Entry<R> fallback = null;
    boolean isAnyRunning = false;
    for (Entry<R> entry : entries) {
      isAnyRunning |= entry.running > 0;
      fallback = fallback == null && entry.contender.leadsToResult() ? entry : fallback;
      double share = entry.running < entry.contender.threads() ? entry.contender.share() : 0;
      if (share > 0 && (double) entry.steps / share < fewest) {
        next = entry;
        fewest = (double) entry.steps / share;
      }
    }
    if (fallback == null) {
      throw new BudgetExceeded(Reason.MEMORY);
    } else if (next == null && isAnyRunning) {
      awaitRelease();
      return null;
    }
    next = next == null ? fallback : next;
    next.running++;
    return next;
  }

  /** A turn counts as at least one step, so that no contender can keep the others waiting. */
  private synchronized void release(Entry<R> entry, long steps) {
    entry.running--;
    entry.steps += Math.max(1, steps);
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // The caller asks again.
  private void awaitRelease() {
    try {
      wait(IDLE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
