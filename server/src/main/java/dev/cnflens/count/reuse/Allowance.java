package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.plan.Calculation;
import java.util.Optional;
import java.util.function.Consumer;

/** The steps that a calculation may still take, over however many runs. */
final class Allowance {
  private long left;

  Allowance(long steps) {
    left = steps;
  }

  void add(long steps) {
    left += steps;
  }

  /**
   * The answer, or nothing once the allowance is used up.
   *
   * @throws BudgetExceeded if the budget ends first
   */
  Optional<Exact> run(
      Calculation calculation, CountOptions options, Budget budget, Consumer<Bounds> progress) {
    if (left < 0) {
      return Optional.empty();
    }
    Budget share = budget.withSteps(left);
    try {
      try {
        return Optional.of(calculation.run(options, share, progress));
      } finally {
        budget.charge(share);
        left -= share.spent();
      }
    } catch (BudgetExceeded e) {
      if (e.reason() != BudgetExceeded.Reason.STEPS || left >= 0) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
