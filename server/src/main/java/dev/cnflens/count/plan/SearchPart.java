package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.count.search.Branching;
import dev.cnflens.count.search.CountingSearch;
import dev.cnflens.count.search.Interval;
import dev.cnflens.policy.Policy;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A search of all of a stage's assignments, or of those that another search has given up. */
final class SearchPart implements ResumableCount {
  private final CountingInstance problem;
  private final Branching branching;
  private final Policy policy;
  private final ComponentCache cache;

  /** Set up in the first turn, so that no lock is held meanwhile. */
  private @Nullable CountingSearch search;

  private @Nullable Interval bounds;

  SearchPart(Stage stage, Policy policy, ComponentCache cache) {
    this(
        stage.problem(), new Branching(stage.ranking().priorities(stage.problem())), policy, cache);
  }

  private SearchPart(
      CountingInstance problem, Branching branching, Policy policy, ComponentCache cache) {
    this.problem = problem;
    this.branching = branching;
    this.policy = policy;
    this.cache = cache;
  }

  @Override
  public Optional<BigInteger> advance(long steps, Budget budget) {
    if (search == null) {
      search = new CountingSearch(problem, branching, cache, policy, budget);
    }
    return search.advance(steps, budget);
  }

  @Override
  public boolean hasModel() {
    return search != null && search.hasModel();
  }

  @Override
  public long bytes() {
    return CountingSearch.bytesFor(problem);
  }

  /** Gives up the untouched branch nearest the root. */
  @Override
  public @Nullable SearchPart split() {
    int[] cube = search == null ? new int[0] : search.giveUpBranch();
    if (cube.length == 0) {
      return null;
    }
    bounds = null;
    return new SearchPart(problem.assuming(cube), branching, policy, cache);
  }

  /** Reads new bounds off the search, which must not be running. Needs weights of at least 0. */
  void updateBounds() {
    if (search != null && search.hasModel()) {
      bounds = search.bounds();
    }
  }

  /** The bounds of the last update; null if no model was known then. */
  @Nullable Interval bounds() {
    return bounds;
  }

  /** What the first model alone proves of the whole stage. The search must not be running. */
  BigInteger lowerBoundOfStage() {
    return search != null && search.hasModel() ? search.modelsLikeTheFirst() : BigInteger.ZERO;
  }
}
