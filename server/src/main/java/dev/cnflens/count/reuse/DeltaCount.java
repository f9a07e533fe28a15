package dev.cnflens.count.reuse;

import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds #SAT after an edit from #SAT before it, by the identity #SAT(R ∧ C) = #SAT(R) − #SAT(R ∧
 * ¬C), once for each clause added or removed. ¬C is a set of units, so R ∧ ¬C is a smaller problem
 * than R, and most of its components are in the cache.
 */
public final class DeltaCount implements Calculation {
  private final Formula before;
  private final Formula after;
  private final ClauseDelta difference;
  private final HardEdits edits;

  /** All terms are counted over the larger n of the two versions. */
  private final int variables;

  private BigInteger models;
  private int step;
  private boolean hasGained;
  private @Nullable Calculation term;

  private DeltaCount(
      Formula before,
      BigInteger models,
      int variables,
      Formula after,
      ClauseDelta difference,
      HardEdits edits) {
    this.before = before;
    this.models = models;
    this.variables = variables;
    this.after = after;
    this.difference = difference;
    this.edits = edits;
  }

  static DeltaCount between(
      Formula before,
      BigInteger modelsBefore,
      Formula after,
      ClauseDelta difference,
      HardEdits edits) {
    int variables = Math.max(before.variables(), after.variables());
    BigInteger models = modelsBefore.shiftLeft(variables - before.variables());
    return new DeltaCount(before, models, variables, after, difference, edits);
  }

  /** From the models, over so many variables, that {@code after} has with the removed clauses. */
  static DeltaCount removing(
      List<Clause> removed, BigInteger models, int variables, Formula after, HardEdits edits) {
    return new DeltaCount(
        after, models, variables, after, new ClauseDelta(List.of(), removed), edits);
  }

  /**
   * The assignments that satisfy {@code rest} and falsify a clause are the models of the result.
   */
  public static Formula falsifying(Formula.Builder rest, Clause clause, int variables) {
    for (int i = 0; i < clause.size(); i++) {
      rest.addClause(-clause.literal(i));
    }
    return rest.build(variables);
  }

  @Override
  public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
    for (; step < difference.size(); step++) {
      if (term == null) {
        String what = isAdding() ? "an added clause excludes" : "a deleted clause excluded";
        options.traceRoute("term " + (step + 1) + " counts the models that " + what);
        term =
            edits.count(isAdding() ? lostByAdding() : gainedByRemoving(), after, options, budget);
      }
      BigInteger change =
          term.run(options.withGoal(Goal.EXACT), budget, ignored -> progress.accept(bounds()))
              .models();
      models = isAdding() ? models.subtract(change) : models.add(change);
      assert models.signum() >= 0 : "a clause has excluded more models than there were";
      hasGained |= !isAdding() && change.signum() > 0;
      term = null;
    }
    if (!hasGained && !difference.removed().isEmpty()) {
      edits.noteImpliedRemoval(before, difference.added(), after, budget);
    }
    assert models.signum() == 0 || models.getLowestSetBit() >= variables - after.variables()
        : "the variables that the new version lacks are not free";
    return Exact.of(models.shiftRight(variables - after.variables()));
  }

  /** Clauses are added first, so the count falls and then rises. */
  @Override
  public Bounds bounds() {
    BigInteger all = BigInteger.ONE.shiftLeft(variables);
    Bounds known = term == null ? null : term.bounds();
    BigInteger least = known == null ? ZERO : known.lower().numerator();
    BigInteger most = known == null ? all : known.upper().numerator();
    BigInteger lower = isAdding() ? models.subtract(most).max(ZERO) : models.add(least);
    BigInteger upper = isAdding() ? models.subtract(least) : models.add(most).min(all);
    if (step + 1 < difference.added().size()) {
      lower = ZERO;
    }
    if (step + 1 < difference.size() && !difference.removed().isEmpty()) {
      upper = all;
    }
    int surplus = variables - after.variables();
    return new Bounds(
        Rational.of(lower.shiftRight(surplus)),
        Rational.of(upper.shiftRight(surplus)),
        lower.signum() > 0);
  }

  @Override
  public long bytes() {
    return term == null ? 0 : term.bytes();
  }

  /** Takes each term that is left to be as hard as what is left of this one. */
  @Override
  public long remainingSteps() {
    long ofTerm = term == null ? ResumableCount.UNKNOWN_STEPS : term.remainingSteps();
    return (long) ((double) ofTerm * Math.max(1, difference.size() - step));
  }

  boolean onlyRemoves() {
    return difference.added().isEmpty();
  }

  private boolean isAdding() {
    return step < difference.added().size();
  }

  private EditTerm lostByAdding() {
    EditTerm rest = new EditTerm(before, difference.added().subList(0, step), variables);
    return rest.falsifying(difference.added().get(step));
  }

  private EditTerm gainedByRemoving() {
    List<Clause> left = difference.removed();
    int index = step - difference.added().size();
    EditTerm rest = new EditTerm(after, left.subList(index + 1, left.size()), variables);
    return rest.falsifying(left.get(index));
  }
}
