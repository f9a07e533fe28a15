package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.plan.Preparations.Stage;
import dev.cnflens.count.search.Branching;
import dev.cnflens.count.search.Count;
import dev.cnflens.count.search.Interval;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A strategy at work on a problem. One thread at a time gives it a turn. */
final class Attempt {
  record Result(BigInteger count, boolean satisfiable) {}

  private final Strategy strategy;
  private final Preparations preparations;
  private final ComponentCache cache;
  private @Nullable Count count;
  private long searched;

  Attempt(Strategy strategy, Preparations preparations, ComponentCache cache) {
    this.strategy = strategy;
    this.preparations = preparations;
    this.cache = cache;
  }

  Strategy strategy() {
    return strategy;
  }

  /** The steps that it has spent on search. */
  long searched() {
    return searched;
  }

  /**
   * Prepares if need be, then searches for so many steps. Null if that did not finish the count.
   */
  @Nullable Result takeTurn(long steps, Budget budget) {
    if (count == null) {
      Stage stage = preparations.after(strategy.stages(), budget);
      Branching branching =
          new Branching(stage.ranking().priorities(stage.problem(), strategy.orderWeight()));
      count = new Count(stage.problem(), branching, cache, budget);
    }
    long before = budget.spent();
    try {
      Optional<BigInteger> value = count.advance(steps, budget);
      return value.isPresent() ? new Result(value.get(), count.hasModel()) : null;
    } finally {
      searched += budget.spent() - before;
    }
  }

  boolean hasModel() {
    return count != null && count.hasModel();
  }

  /** Null until a model is known. */
  @Nullable Interval bounds() {
    return count != null && count.hasModel() ? count.bounds() : null;
  }
}
