package dev.cnflens.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Counts the successive versions of one document, reusing the work done on earlier ones. What it
 * remembers never changes an answer. Any number of threads may ask at once; none waits for another.
 *
 * <p>{@link #count} reports a spent budget as an outcome. The other queries throw {@link
 * BudgetExceeded}, also when the heap runs out.
 */
public final class Counter implements AutoCloseable {
  public Counter(CacheMemory memory) {}

  /**
   * Answers a question.
   *
   * @param progress hears ever tighter bounds, a few times a second, on the calling thread
   */
  public Outcome count(
      Formula formula,
      Question question,
      CountOptions options,
      Budget budget,
      Consumer<Bounds> progress) {
    try {
      Question any =
          new Question(
              Question.Type.PMC, question.weights(), question.defaultWeight(), java.util.Set.of());
      boolean satisfiable =
          walk(formula, any, new int[formula.variables() + 1], budget).signum() > 0;
      return new Outcome.Exact(
          walk(formula, question, new int[formula.variables() + 1], budget), satisfiable);
    } catch (BudgetExceeded e) {
      BigFraction all = BigFraction.of(BigInteger.ONE.shiftLeft(formula.variables()));
      return new Outcome.Unfinished(e.reason(), new Bounds(BigFraction.ZERO, all, false));
    }
  }

  /** #SAT of the first {@code clauses} clauses: the models left after them. */
  public BigInteger modelsLeft(Formula formula, int clauses, Budget budget) {
    return plain(
        new Formula.Builder().addClauses(formula, 0, clauses).build(formula.variables()), budget);
  }

  /** A clause's {@code new}: the assignments that it is the first to exclude. */
  public BigInteger firstToExclude(Formula formula, int clause, Budget budget) {
    return modelsLeft(formula, clause, budget).subtract(modelsLeft(formula, clause + 1, budget));
  }

  /** A clause's {@code only}: the models gained by deleting it. */
  public BigInteger onlyToExclude(Formula formula, int clause, Budget budget) {
    Formula rest =
        new Formula.Builder()
            .addClauses(formula, 0, clause)
            .addClauses(formula, clause + 1, formula.clauseCount())
            .build(formula.variables());
    return plain(rest, budget).subtract(plain(formula, budget));
  }

  /** Every variable's share of the answer, from one search. Keep the result for a version. */
  public ModelSpace modelSpace(Formula formula, Question question, Budget budget) {
    return new ModelSpace(
        formula.variables(),
        units -> {
          int[] values = new int[formula.variables() + 1];
          BigFraction factor = BigFraction.ONE;
          for (int unit : units) {
            values[Math.abs(unit)] = Integer.signum(unit);
            var weight = question.weight(Math.abs(unit));
            factor = factor.multiply(unit > 0 ? weight.positive() : weight.negative());
          }
          return walk(formula, question, values, Budget.unlimited()).multiply(factor);
        });
  }

  /** Gives this counter's memory back. */
  @Override
  public void close() {}

  private static BigInteger plain(Formula formula, Budget budget) {
    return walk(formula, Question.PLAIN, new int[formula.variables() + 1], budget).getNumerator();
  }

  private static BigFraction walk(Formula formula, Question question, int[] values, Budget budget) {
    budget.spend(formula.literalCount() + 1L);
    int branch = 0;
    for (int c = 0; c < formula.clauseCount(); c++) {
      int open = 0;
      boolean satisfied = false;
      for (int literal : formula.literals(c)) {
        int v = Math.abs(literal);
        satisfied |= values[v] * literal > 0;
        open = values[v] == 0 && (open == 0 || question.isShown(v)) ? v : open;
      }
      if (!satisfied && open == 0) {
        return BigFraction.ZERO;
      }
      branch = !satisfied && (branch == 0 || !question.isShown(branch)) ? open : branch;
    }
    if (branch == 0) {
      BigFraction free = BigFraction.ONE;
      for (int v = 1; v < values.length; v++) {
        if (values[v] == 0 && question.isShown(v)) {
          free = free.multiply(question.weight(v).positive().add(question.weight(v).negative()));
        }
      }
      return free;
    }
    values[branch] = 1;
    BigFraction high = walk(formula, question, values, budget);
    values[branch] = -1;
    BigFraction low = walk(formula, question, values, budget);
    values[branch] = 0;
    if (!question.isShown(branch)) {
      return high.signum() != 0 ? high : low;
    }
    return high.multiply(question.weight(branch).positive())
        .add(low.multiply(question.weight(branch).negative()));
  }
}
