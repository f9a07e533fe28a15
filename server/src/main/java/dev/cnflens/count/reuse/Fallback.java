package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.EditRoute;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.WinningSetup;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gives one calculation a number of steps, over however many runs, and then replaces it by another.
 * If the first expects to finish within as many steps again, it gets those too.
 */
final class Fallback implements Calculation {
  private final long limit;
  private final EditRoute route;
  private final Function<Budget, Calculation> replacement;
  private Calculation current;
  private long steps;
  private boolean isReplaced;

  /**
   * @param route what the trace hears when the first is replaced
   */
  Fallback(
      Calculation first, long limit, EditRoute route, Function<Budget, Calculation> replacement) {
    current = first;
    this.limit = limit;
    this.route = route;
    this.replacement = replacement;
  }

  @Override
  public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
    if (!isReplaced) {
      Optional<Exact> answer = runUntil(limit, options, budget, progress);
      if (answer.isEmpty() && current.remainingSteps() <= 2 * limit - steps) {
        answer = runUntil(2 * limit, options, budget, progress);
      }
      if (answer.isPresent()) {
        return answer.get();
      }
      current = replacement.apply(budget);
      isReplaced = true;
      options.trace().accept(route);
    }
    return current.run(options, budget, progress);
  }

  private Optional<Exact> runUntil(
      long end, CountOptions options, Budget budget, Consumer<Bounds> progress) {
    long before = budget.spent();
    try {
      return steps > end
          ? Optional.empty()
          : budget.tryFor(end - steps, trial -> current.run(options, trial, progress));
    } finally {
      steps += budget.spent() - before;
    }
  }

  @Override
  public Bounds bounds() {
    return current.bounds();
  }

  @Override
  public long bytes() {
    return current.bytes();
  }

  @Override
  public long remainingSteps() {
    return current.remainingSteps();
  }

  @Override
  public Optional<WinningSetup> winningSetup() {
    return current.winningSetup();
  }
}
