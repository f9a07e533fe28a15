package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.problem.ResumableCount;
import java.util.Optional;
import java.util.function.Consumer;

/** A way to an answer that its budget may stop, and that goes on when it is run again. */
public interface Calculation {
  Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress);

  /** What is proven so far. */
  Bounds bounds();

  /** About what it holds while it is stopped. */
  long bytes();

  /** About the steps that it still needs, if it can tell. */
  default long remainingSteps() {
    return ResumableCount.UNKNOWN_STEPS;
  }

  /** After it has ended: how it counted the whole formula, if it did so and that proved hard. */
  default Optional<WinningSetup> winningSetup() {
    return Optional.empty();
  }
}
