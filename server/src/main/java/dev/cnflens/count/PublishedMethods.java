package dev.cnflens.count;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.methods.degree.SDegree;
import dev.cnflens.methods.table.PatternTable;
import dev.cnflens.methods.table.TableOptions;
import dev.cnflens.methods.tree.NotAForest;
import dev.cnflens.methods.tree.TreeCharges;
import java.math.BigInteger;
import java.util.OptionalInt;

/** Counts with one of the papers' methods, and with nothing else. */
final class PublishedMethods {
  private PublishedMethods() {}

  static Outcome count(Formula formula, Question question, CountOptions options, Budget budget) {
    if (question.type() != Question.Type.MC) {
      return new Outcome.Refused("counts neither weights nor shown variables", OptionalInt.empty());
    }
    Outcome outcome = countModels(formula, options, budget);
    if (outcome instanceof Exact) {
      options.trace().accept(new CountEvent.Counted(options.engine()));
    }
    return times(question.factor(), outcome);
  }

  private static Outcome times(Rational factor, Outcome outcome) {
    if (outcome instanceof Exact exact) {
      return new Exact(times(factor, exact.value()), exact.satisfiable(), exact.contradiction());
    }
    if (outcome instanceof Outcome.Unfinished unfinished) {
      Bounds bounds = unfinished.bounds();
      return new Outcome.Unfinished(
          unfinished.reason(),
          new Bounds(
              times(factor, bounds.lower()), times(factor, bounds.upper()), bounds.satisfiable()));
    }
    return outcome;
  }

  private static Rational times(Rational wholeFactor, Rational models) {
    return Rational.of(wholeFactor.numerator().multiply(models.numerator()));
  }

  private static Outcome countModels(Formula formula, CountOptions options, Budget budget) {
    try {
      return switch (options.engine()) {
        case TABLE -> table(formula, options.table(), budget);
        case DEGREE -> Exact.of(SDegree.count(formula, budget));
        case TREE -> Exact.of(TreeCharges.count(formula, budget));
        default -> throw new IllegalArgumentException("Not a published method");
      };
    } catch (NotAForest e) {
      return new Outcome.Refused(e.phrase(), OptionalInt.of(e.clause()));
    }
  }

  private static Outcome table(Formula formula, TableOptions options, Budget budget) {
    PatternTable table = new PatternTable(formula, options, budget);
    try {
      BigInteger models = table.count();
      return new Exact(Rational.of(models), models.signum() > 0, table.contradiction());
    } catch (BudgetExceeded e) {
      Bounds bounds = new Bounds(Rational.ZERO, Rational.of(table.modelsLeft()), false);
      return new Outcome.Unfinished(e.reason(), bounds);
    }
  }
}
