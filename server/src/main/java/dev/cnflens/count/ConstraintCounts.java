package dev.cnflens.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Subformulas;
import java.math.BigInteger;
import java.util.function.IntPredicate;

/**
 * What single constraints do to #SAT. The counter is best one that has counted the formula. Each
 * method throws {@link dev.cnflens.budget.BudgetExceeded} when its budget or the heap runs out.
 */
public record ConstraintCounts(Counter counter, Formula formula) {
  private static final CountOptions ONE_THREAD = new CountOptions(Engine.AUTO, 1);

  /** #SAT of the first constraints: the models left after them. */
  public BigInteger modelsLeft(int constraints, Budget budget) {
    return models(Subformulas.of(formula, c -> c < constraints), budget);
  }

  /** A constraint's {@code alone}: the assignments that falsify it, whatever the others do. */
  public BigInteger falsifying(int constraint, Budget budget) {
    return formula.constraints().isPlain(constraint)
        ? formula.falsifying(formula.constraints().clauses().start(constraint))
        : excluded(constraint, c -> false, budget);
  }

  /** A constraint's {@code new}: the assignments that it is the first to exclude. */
  public BigInteger firstToExclude(int constraint, Budget budget) {
    return excluded(constraint, c -> c < constraint, budget);
  }

  /** A constraint's {@code only}: the models gained by deleting it. */
  public BigInteger onlyToExclude(int constraint, Budget budget) {
    return excluded(constraint, c -> c != constraint, budget);
  }

  /** A clause's negation is a set of units. A rule's is not, so that takes two counts. */
  private BigInteger excluded(int constraint, IntPredicate others, Budget budget) {
    if (formula.constraints().isPlain(constraint)) {
      return models(Subformulas.falsifying(formula, others, constraint), budget);
    }
    return models(Subformulas.of(formula, others), budget)
        .subtract(models(Subformulas.of(formula, others.or(c -> c == constraint)), budget));
  }

  private BigInteger models(Formula part, Budget budget) {
    return counter.countVariant(formula, part, Question.PLAIN, ONE_THREAD, budget);
  }
}
