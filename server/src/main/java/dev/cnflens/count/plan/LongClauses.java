package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.Engine;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Runs;
import dev.cnflens.methods.degree.SDegree;
import dev.cnflens.methods.table.PatternTable;
import java.math.BigInteger;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Gives the published methods a try on formulas of long clauses. These never fall into components,
 * so the search does badly on them, but each excludes so little that few exclusions overlap. The
 * table suits those that hardly overlap at all, and S-Degree the rest.
 */
final class LongClauses {
  private static final int LONG = 7;
  private static final int SAMPLED_CLAUSES = 8;
  private static final int MOST_CLAUSES = 50_000;
  private static final long DEGREE_STEPS = 60_000_000;
  private static final long TABLE_STEPS_PER_PAIR = 4;

  private LongClauses() {}

  /** #SAT, unless the formula is of another shape or the method takes longer than it should. */
  static Optional<BigInteger> count(Formula formula, Consumer<CountEvent> trace, Budget budget) {
    long clauses = formula.clauseCount();
    if (clauses == 0 || clauses > MOST_CLAUSES || !isMostlyLong(formula)) {
      return Optional.empty();
    }
    boolean independent = isNearlyIndependent(formula, budget);
    if (!independent && clauses * clauses / 2 > DEGREE_STEPS) {
      // S-Degree looks at every pair of clauses.
      return Optional.empty();
    }
    long pairWords = clauses * clauses * (1 + formula.variables() / Long.SIZE);
    long steps = DEGREE_STEPS + (independent ? TABLE_STEPS_PER_PAIR * pairWords : 0);
    Engine method = independent ? Engine.TABLE : Engine.DEGREE;
    trace.accept(
        new CountEvent.Remark("most clauses are long, so " + method.label() + " is tried"));
    try {
      Optional<BigInteger> models =
          budget.tryFor(
              steps,
              trial ->
                  independent ? PatternTable.count(formula, trial) : SDegree.count(formula, trial));
      models.ifPresent(any -> trace.accept(new CountEvent.Counted(method)));
      return models;
    } catch (BudgetExceeded e) {
      // Unless the whole count must stop, only this method lacks memory.
      budget.check();
      return Optional.empty();
    }
  }

  /**
   * Units do no harm: a query about a clause adds one for each of its literals. The clauses that
   * spell out one rule or line count as short, since they all meet on its few variables.
   */
  private static boolean isMostlyLong(Formula formula) {
    Runs rounds = formula.constraints().clausesOfRounds();
    int balance = 0;
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int length = formula.length(clause);
      int round = rounds.of(clause);
      boolean standsAlone = rounds.end(round) - rounds.start(round) == 1;
      balance += length >= LONG && standsAlone ? 1 : length > 1 ? -2 : 0;
    }
    return balance > 0;
  }

  /** Whether a clause, on average, overlaps with less than one other. */
  private static boolean isNearlyIndependent(Formula formula, Budget budget) {
    SplittableRandom random = new SplittableRandom(0);
    int overlaps = 0;
    for (int sample = 0; sample < SAMPLED_CLAUSES && overlaps < SAMPLED_CLAUSES; sample++) {
      int index = random.nextInt(formula.clauseCount());
      Clause clause = formula.clause(index);
      for (int other = 0; other < formula.clauseCount(); other++) {
        budget.spend(formula.length(other));
        overlaps += other == index || clashes(clause, formula, other) ? 0 : 1;
      }
    }
    return overlaps < SAMPLED_CLAUSES;
  }

  private static boolean clashes(Clause clause, Formula formula, int other) {
    for (int i = 0; i < formula.length(other); i++) {
      if (clause.contains(-formula.literal(other, i))) {
        return true;
      }
    }
    return false;
  }
}
