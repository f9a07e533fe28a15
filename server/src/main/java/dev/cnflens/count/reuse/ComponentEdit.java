package dev.cnflens.count.reuse;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.plan.Planner;
import dev.cnflens.formula.ChangedPart;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.math.BigInteger;
import java.util.Optional;

/**
 * An edit within small components of a large formula. The new answer is the old one, divided by
 * what those components counted before and multiplied by what they count now.
 */
final class ComponentEdit {
  private ComponentEdit() {}

  /** Nothing unless both versions have this question, it has no weights, and the parts are easy. */
  static Optional<Exact> count(
      Planner planner,
      Formula before,
      Exact old,
      Formula after,
      Question question,
      CountOptions options,
      Budget budget) {
    int added = after.variables() - before.variables();
    if (question.type().isWeighted()
        || old.value().signum() == 0
        || (added != 0 && !question.isPlain())) {
      return Optional.empty();
    }
    ChangedPart change = ChangedPart.of(before, after, budget).orElse(null);
    if (change == null) {
      return Optional.empty();
    }
    Optional<Exact> now = planner.countEasy(change.after(), question, options, budget);
    Optional<Exact> then =
        now.flatMap(easy -> planner.countEasy(change.before(), question, options, budget));
    return then.map(
        divisor -> {
          // The parts range over the variables of the version that has more.
          BigInteger shared = old.models().shiftLeft(Math.max(0, added)).divide(divisor.models());
          BigInteger models = shared.multiply(now.orElseThrow().models());
          return new Exact(
              Rational.of(models.shiftRight(Math.max(0, -added))), models.signum() > 0);
        });
  }
}
