package dev.cnflens.count.search;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.policy.Policy;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One search for a problem's count, its factor included. When its budget stops it, it has bounds
 * and can go on.
 */
public final class CountingSearch {
  private final CountingInstance problem;
  private final CountAccumulator sums;
  private final Search search;
  private @Nullable BigInteger likeTheFirst;
  private boolean isOver;

  public CountingSearch(
      CountingInstance problem, Branching branching, ComponentCache cache, Budget budget) {
    this(problem, branching, cache, Policy.STANDARD, budget);
  }

  public CountingSearch(
      CountingInstance problem,
      Branching branching,
      ComponentCache cache,
      Policy policy,
      Budget budget) {
    this.problem = problem;
    sums = new CountAccumulator(problem, cache);
    search = new Search(problem, branching, sums, policy, budget);
  }

  /** About what a count of a problem holds, apart from the cache. */
  public static long bytesFor(CountingInstance problem) {
    return Search.bytesFor(problem);
  }

  /** Searches for about so many steps, and gives the count once there is one. */
  public Optional<BigInteger> advance(long turn, Budget budget) {
    isOver = isOver || search.advance(turn, budget);
    if (!isOver) {
      return Optional.empty();
    }
    return Optional.of(
        hasModel() ? Products.multiply(sums.sum(0), problem.factor(), budget) : BigInteger.ZERO);
  }

  public boolean hasModel() {
    return search.hasModel();
  }

  /**
   * Leaves out the untouched branch nearest the root, and gives the literals that lead into it;
   * none if there is no such branch. From then on this counts the other assignments alone.
   */
  public int[] giveUpBranch() {
    return search.giveUpBranch();
  }

  /** What is proven so far. Before: it {@link #hasModel}, and no weight was ever negative. */
  public Interval bounds() {
    Interval found =
        isOver
            ? new Interval(sums.sum(0), sums.sum(0))
            : new SearchBounds(problem, search, sums).interval();
    return found.times(problem.factor());
  }

  /** A lower bound from the first model, given-up branches included. Before: as for bounds. */
  public BigInteger modelsLikeTheFirst() {
    if (likeTheFirst == null) {
      likeTheFirst =
          RoundedBound.below(QuickBounds.lower(problem, search.firstModel()))
              .times(problem.factor())
              .toInteger();
    }
    return likeTheFirst;
  }
}
