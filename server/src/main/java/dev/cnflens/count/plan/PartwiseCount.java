package dev.cnflens.count.plan;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.count.problem.Scale;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Part;
import dev.cnflens.formula.Parts;
import dev.cnflens.formula.Question;
import java.util.Optional;

/**
 * Counts a large formula of small components one bundle at a time, in memory that does not grow
 * with the file. It gives up at a bundle that proves hard, since bounds, estimates and more threads
 * need a {@link Portfolio} of the whole. Whenever its budget stops a call, the next one goes on.
 */
final class PartwiseCount {
  private static final int FEWEST_PARTS = 20;

  private final Planner planner;
  private final Parts parts;
  private final Question question;
  private final MutableCount numerator = new MutableCount();
  private final MutableCount denominator = new MutableCount();
  private int next;

  private PartwiseCount(Planner planner, Parts parts, Question question) {
    this.planner = planner;
    this.parts = parts;
    this.question = question;
  }

  /** Nothing unless the formula has many parts, and all are small. */
  static Optional<PartwiseCount> of(
      Planner planner, Formula formula, Question question, Budget budget) {
    return Optional.of(Parts.of(formula, budget))
        .filter(parts -> parts.count() >= FEWEST_PARTS && parts.areSmall())
        .map(parts -> new PartwiseCount(planner, parts, question));
  }

  int parts() {
    return parts.count();
  }

  /** The answer, unless a part proves hard. The variables in no clause are the last part. */
  Optional<Exact> run(CountOptions options, Budget budget) {
    for (; next <= parts.count(); next++) {
      Part part = next < parts.count() ? parts.get(next) : parts.unused();
      Exact count = planner.countEasy(part, question, options, budget).orElse(null);
      if (count == null || !count.satisfiable()) {
        return Optional.ofNullable(count).map(none -> new Exact(Rational.ZERO, false));
      }
      numerator.multiply(count.value().numerator());
      denominator.multiply(count.value().denominator());
    }
    Rational factor = question.factor();
    Scale scale =
        new Scale(
            numerator.value(budget), denominator.value(budget).multiply(factor.denominator()));
    return Optional.of(new Exact(scale.apply(factor.numerator(), budget), true));
  }
}
