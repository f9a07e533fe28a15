package dev.cnflens.count.bounds;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.search.Interval;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best bounds that {@link Relaxation}s and a {@link Restriction} have proven. One thread
 * at a time works on it, and any may read it. Needs weights of at least 0.
 */
public final class BoundTightener {
  private final ComponentCache cache;
  private final Restriction restriction;
  private @Nullable Relaxation relaxation;

  private volatile BigInteger lower = BigInteger.ZERO;
  private volatile @Nullable BigInteger upper;

  public BoundTightener(ComponentCache cache) {
    this.cache = cache;
    restriction = new Restriction(cache);
  }

  /** Begins the upper bound afresh, on a form of the problem. The bound so far stays. */
  public void relax(CountingInstance form, Budget budget) {
    relaxation = new Relaxation(form, cache, budget);
  }

  public boolean canLowerUpperBound() {
    return relaxation != null && !relaxation.isFinished();
  }

  /** Works for about so many steps. */
  public void lowerUpperBound(long steps, Budget budget) {
    if (relaxation != null) {
      relaxation.advance(steps, budget);
      BigInteger known = upper;
      upper = known == null ? relaxation.upper() : known.min(relaxation.upper());
    }
  }

  public boolean canRaiseLowerBound() {
    return !restriction.isFinished();
  }

  /** See {@link Restriction#advance}. */
  public void raiseLowerBound(IntFunction<Optional<CountingInstance>> restrictions, Budget budget) {
    restriction.advance(restrictions, budget);
    lower = restriction.lower();
  }

  /** Whether it has counted some models. */
  public boolean hasModel() {
    return lower.signum() > 0;
  }

  /** Before any work it leaves the bounds as they are, even negative ones. */
  public Interval narrow(Interval known) {
    BigInteger most = upper;
    assert most == null || lower.compareTo(most) <= 0 : "a restriction exceeds a relaxation";
    return known.intersect(
        new Interval(hasModel() ? lower : known.lower(), most == null ? known.upper() : most));
  }
}
