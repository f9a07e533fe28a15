package dev.cnflens.count.bounds;

import static dev.cnflens.count.simplify.Technique.EQUIVALENCES;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.search.CountingSearch;
import dev.cnflens.count.simplify.Simplifier;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A lower bound that rises as it is given more steps. It counts the problem exactly with enough
 * variables fixed that only small components are left, and then allows ever larger ones. Needs
 * weights of at least 0.
 */
final class Restriction {
  private static final int FIRST_COMPONENT_SIZE = 64;
  private static final long STEPS_PER_TRY = 5_000_000;
  private static final long STEPS_PER_LITERAL = 20;

  private final ComponentCache cache;
  private int componentSize = FIRST_COMPONENT_SIZE;
  private BigInteger lower = BigInteger.ZERO;
  private boolean finished;

  Restriction(ComponentCache cache) {
    this.cache = cache;
  }

  /** Whether the components have become too hard to count, or there are no larger ones. */
  boolean isFinished() {
    return finished;
  }

  /**
   * Counts the next restriction, for a limited number of steps.
   *
   * @param restrictions gives a restriction without components above a size, if it knows one
   */
  void advance(IntFunction<Optional<CountingInstance>> restrictions, Budget budget) {
    Optional<CountingInstance> restriction = restrictions.apply(componentSize);
    if (restriction.isEmpty()) {
      return;
    }
    assert !restriction.get().hasNegativeWeight() : "a part could exceed the whole";
    long steps = STEPS_PER_TRY + STEPS_PER_LITERAL * restriction.get().cnf().size();
    CountingInstance left =
        Simplifier.simplify(restriction.get(), List.of(EQUIVALENCES), steps, budget);
    CountingSearch search = QuickSearch.of(left, cache, budget);
    Optional<BigInteger> count = search.advance(steps, budget);
    if (count.isPresent()) {
      lower = lower.max(count.get());
    } else if (search.hasModel()) {
      lower = lower.max(search.bounds().lower());
    }
    finished = count.isEmpty() || componentSize >= restriction.get().variables();
    componentSize *= 2;
  }

  /** The bound, the problem's factor included. */
  BigInteger lower() {
    return lower;
  }
}
