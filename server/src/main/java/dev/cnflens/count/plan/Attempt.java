package dev.cnflens.count.plan;

import static java.math.BigInteger.ZERO;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.count.search.Interval;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way to count one stage, as a sum of parts. It has one part until it is split for more
 * threads. Its lock is never held while a part runs, or while it calls its {@link Portfolio}.
 */
final class Attempt implements Turns.Contender<Attempt> {
  /** Up to so many times its first estimate, an attempt's own word on its end is believed. */
  private static final double BELIEVABLE_OVERRUN = 3;

  /** It is not split further once its parts hold this much. */
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 8;

  final Stage stage;
  final Engine way;

  private final Portfolio portfolio;
  private final long bytesPerPart;

  /** The unfinished parts, each with its estimate of the steps left after its last turn. */
  private final Map<ResumableCount, Long> unfinished = new HashMap<>();

  /** The unfinished parts that no thread is running. */
  private final Deque<ResumableCount> idle = new ArrayDeque<>();

  private long firstEstimate = ResumableCount.UNKNOWN_STEPS;
  private BigInteger finished = ZERO;
  private volatile long steps;
  private boolean isDropped;

  /** Set when bounds were asked for while a part was running; it updates them after its turn. */
  private boolean boundsWanted;

  Attempt(Portfolio portfolio, Stage stage, Engine way, ResumableCount whole) {
    this.portfolio = portfolio;
    this.stage = stage;
    this.way = way;
    bytesPerPart = whole.bytes();

    putIdle(whole);
  }

  /**
   * A budget stops a part only where it can go on. Any other failure may leave it broken, so then
   * it is never run again, and the sum is never complete.
   */
  @Override
  public Optional<Attempt> takeTurn(Budget budget) {
    ResumableCount part = takeIdle();
    if (part == null) {
      return Optional.empty();
    }
    long before = budget.spent();
    Optional<BigInteger> count;
    try {
      count = part.advance(portfolio.turnSteps(), budget);
    } catch (BudgetExceeded e) {
      endTurn(part, Optional.empty(), budget.spent() - before, 1);
      throw e;
    } catch (NotApplicable e) {
      endTurn(part, Optional.empty(), budget.spent() - before, 1);
      portfolio.giveUp(this, e);
      return Optional.empty();
    } finally {
      portfolio.noteTurn(budget.spent() - before, part.hasModel());
    }
    return endTurn(part, count, budget.spent() - before, portfolio.threadsFor(this));
  }

  @Override
  public double share() {
    return portfolio.share(this);
  }

  @Override
  public synchronized int threads() {
    return unfinished.size();
  }

  @Override
  public void drop() {
    synchronized (this) {
      isDropped = true;
      unfinished.clear();
      idle.clear();
    }
    portfolio.end(this, CountEvent.Ending.OUT_OF_MEMORY);
  }

  /** The steps that its parts have taken. */
  long steps() {
    return steps;
  }

  /** The sum of the finished parts. */
  synchronized BigInteger finished() {
    return finished;
  }

  synchronized long bytes() {
    return unfinished.size() * bytesPerPart;
  }

  /**
   * What a new attempt's estimate must beat to take its place. An enumeration's first estimate is
   * often far too low, so there a first one is compared with a first one.
   */
  synchronized long stepsToBeat() {
    return way == Engine.ENUMERATION ? Math.min(firstEstimate, remainingSteps()) : remainingSteps();
  }

  /** An attempt that has far overrun its first estimate is not believed to be near its end. */
  synchronized long remainingSteps() {
    double sum = 0;
    for (long estimate : unfinished.values()) {
      sum += (double) estimate;
    }
    double overrun = (double) steps / (double) Math.max(1, firstEstimate) - BELIEVABLE_OVERRUN;
    return (long) Math.max(sum, overrun * (double) steps);
  }

  /**
   * Narrows bounds of the whole count by what a search has shown. A part that is running gives the
   * bounds that it had when it was last idle.
   */
  synchronized Interval narrow(Interval known) {
    if (way != Engine.SEARCH || isDropped) {
      return known;
    }
    boundsWanted = idle.size() < unfinished.size();
    BigInteger lower = finished;
    BigInteger upper = finished;
    BigInteger fromOneModel = ZERO;
    for (ResumableCount count : unfinished.keySet()) {
      SearchPart part = (SearchPart) count;
      if (idle.contains(part)) {
        part.updateBounds();
        fromOneModel = fromOneModel.max(part.lowerBoundOfStage());
      }
      Interval bounds = part.bounds();
      lower = lower.add(bounds == null ? ZERO : bounds.lower());
      upper = upper.add(bounds == null ? known.upper() : bounds.upper());
    }
    return known.intersect(new Interval(lower.max(fromOneModel), upper));
  }

  private synchronized @Nullable ResumableCount takeIdle() {
    return idle.poll();
  }

  /** Gives this attempt if the part has ended and was its last. */
  private synchronized Optional<Attempt> endTurn(
      ResumableCount part, Optional<BigInteger> count, long turnSteps, int mostParts) {
    steps += turnSteps;
    if (isDropped) {
      return Optional.empty();
    } else if (count.isPresent()) {
      assert unfinished.containsKey(part) && !idle.contains(part) : "a part is added once";
      finished = finished.add(count.get());
      unfinished.remove(part);
      return unfinished.isEmpty() ? Optional.of(this) : Optional.empty();
    }
    boolean splits = unfinished.size() < mostParts && bytes() < MOST_BYTES;
    ResumableCount piece = splits ? part.split() : null;
    if (piece != null) {
      putIdle(piece);
    }
    if (boundsWanted) {
      boundsWanted = false;
      ((SearchPart) part).updateBounds();
    }
    putIdle(part);
    return Optional.empty();
  }

  private void putIdle(ResumableCount part) {
    assert !idle.contains(part) : "two threads would run one part";
    long estimate = part.remainingSteps();
    if (firstEstimate == ResumableCount.UNKNOWN_STEPS && estimate != ResumableCount.UNKNOWN_STEPS) {
      firstEstimate = steps + estimate;
    }
    unfinished.put(part, estimate);
    idle.add(part);
  }
}
