package dev.cnflens.count.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.reuse.DeltaCount;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.query.Witness;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Difference} of a pair in stages, of which a caller runs as many as it needs,
 * in this order: {@link #findRelation}, {@link #findKeptModel}, {@link #countChanges}, {@link
 * #countKept}. A stage throws {@link BudgetExceeded} when its budget ends, and {@link #difference}
 * still has all that was proven until then. For one thread.
 */
public final class FormulaComparison {
  /** Up to this many clauses, counting what each rejects beats counting both formulas in full. */
  private static final int FEW_CLAUSES = 8;

  /** If at most one clause in so many differs, the formulas can share a branching order. */
  private static final int SIMILAR = 10;

  private static final long FIRST_TURN_STEPS = 2_000_000;

  private record Searches(LossSearch losses, LossSearch gains) {}

  private final FormulaPair pair;
  private final Counter counter;
  private final CountOptions options;
  private final boolean isDocument;
  private @Nullable Searches searches;
  private ModelSet kept = ModelSet.UNKNOWN;
  private ModelSet lost = ModelSet.UNKNOWN;
  private ModelSet gained = ModelSet.UNKNOWN;

  /** The counter is best one that has counted the second formula. */
  public FormulaComparison(FormulaPair pair, Counter counter, CountOptions options) {
    this(pair, counter, options, true);
  }

  /** Unless the second formula {@code isDocument}, the counter's branching order is left alone. */
  FormulaComparison(FormulaPair pair, Counter counter, CountOptions options, boolean isDocument) {
    this.isDocument = isDocument;
    this.pair = pair;
    this.counter = counter;
    this.options = options;
  }

  public Difference difference() {
    return new Difference(kept, lost, gained);
  }

  /**
   * Finds a lost and a gained model, or proves that there is none. A SAT solver does that. Where
   * hidden variables make it slow, it takes turns with the counter, which may prove a count of 0.
   */
  public void findRelation(Budget budget) {
    for (long steps = FIRST_TURN_STEPS; ; steps = Math.min(2 * steps, Long.MAX_VALUE / 4)) {
      if (!lost.isSearched()) {
        lost = lost.with(searches(budget).losses.search(steps, budget));
      }
      if (!gained.isSearched()) {
        gained = gained.with(searches(budget).gains.search(steps, budget));
      }
      if (lost.isSearched() && gained.isSearched()) {
        return;
      }
      countForOneTurn(steps, budget);
    }
  }

  private void countForOneTurn(long steps, Budget budget) {
    Budget turn = budget.withSteps(steps);
    try {
      countFromTotals(turn);
    } catch (BudgetExceeded turnIsOver) {
      budget.charge(turn);
      budget.check();
    }
  }

  public void findKeptModel(Budget budget) {
    kept =
        kept.with(
            Witness.find(pair.conjunction(), budget)
                .map(solution -> ModelSet.containing(pair.modelOf(solution)))
                .orElse(ModelSet.EMPTY));
  }

  /** Counts the lost and the gained models. */
  public void countChanges(Budget budget) {
    if (lost.count().isEmpty()) {
      countRejected(pair.before(), searches(budget).losses, budget)
          .ifPresent(count -> lost = lost.withCount(count));
    }
    if (gained.count().isEmpty()) {
      countRejected(pair.after(), searches(budget).gains, budget)
          .ifPresent(count -> gained = gained.withCount(count));
    }
    countFromTotals(budget);
  }

  public BigInteger countKept(Budget budget) {
    if (kept.count().isPresent()) {
      return kept.count().get();
    }
    BigInteger count;
    if (gained.count().isPresent()) {
      count = count(pair.after(), budget).subtract(gained.count().get());
    } else if (lost.count().isPresent()) {
      count = count(pair.before(), budget).subtract(lost.count().get());
    } else {
      count = count(pair.conjunction(), budget);
    }
    kept = kept.withCount(count);
    return count;
  }

  private void countFromTotals(Budget budget) {
    if (gained.count().isEmpty()) {
      BigInteger common = countKept(budget);
      gained = gained.withCount(count(pair.after(), budget).subtract(common));
    }
    if (lost.count().isEmpty()) {
      BigInteger common = countKept(budget);
      lost = lost.withCount(count(pair.before(), budget).subtract(common));
    }
  }

  /**
   * Adds up the models that each of a few clauses is the first to reject. Its literals are false in
   * all of them, which makes for smaller problems than the whole formula.
   */
  private Optional<BigInteger> countRejected(Formula formula, LossSearch search, Budget budget) {
    Optional<List<Clause>> few = search.rejectingClauses(FEW_CLAUSES, budget);
    if (few.isEmpty()) {
      return Optional.empty();
    }
    List<Clause> clauses = few.get();
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < clauses.size(); i++) {
      Formula.Builder rest = new Formula.Builder().addClauses(formula, 0, formula.clauseCount());
      clauses.subList(0, i).forEach(earlier -> rest.addClause(earlier.toArray()));
      sum = sum.add(count(DeltaCount.falsifying(rest, clauses.get(i), pair.variables()), budget));
    }
    return Optional.of(sum);
  }

  private BigInteger count(Formula formula, Budget budget) {
    Searches both = searches(budget);
    long differing = both.losses.newClauseCount() + (long) both.gains.newClauseCount();
    boolean similar =
        isDocument
            && differing * SIMILAR <= pair.after().clauseCount()
            && formula.variables() == pair.variables();
    return similar
        ? counter.countVariant(pair.after(), formula, pair.question(), options, budget)
        : counter.countUnrelated(formula, pair.question(), options, budget);
  }

  private Searches searches(Budget budget) {
    if (searches == null) {
      searches =
          new Searches(new LossSearch(pair, budget), new LossSearch(pair.reversed(), budget));
    }
    return searches;
  }
}
