package dev.cnflens.choose;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Runs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the fewest constraints and assumptions to drop so that there is a model. */
public final class Repairs {
  private static final long TIE_BREAKING_STEPS = 20_000_000;

  private final Formula formula;
  private final int[] assumptions;
  private final Consumer<Repair> listener;
  private final Optimizer optimizer;
  private @Nullable Repair smallest;

  /** The listener hears of ever smaller repairs, and so has the best if the budget runs out. */
  public Repairs(Formula formula, int[] assumptions, Consumer<Repair> listener) {
    this(formula, assumptions, listener, Optimizer.TURN_STEPS);
  }

  Repairs(Formula formula, int[] assumptions, Consumer<Repair> listener, long turnSteps) {
    this.formula = formula;
    this.assumptions = IntStream.of(assumptions).distinct().toArray();
    this.listener = listener;
    optimizer = new Optimizer(null, turnSteps);
  }

  /** The smallest repair. It leaves the constraints alone if as few assumptions will do. */
  public Repair smallest(Budget budget) {
    Optional<Repair> mild = assumptions.length == 0 ? Optional.empty() : ofAssumptions(budget);
    if (mild.isPresent() && mild.get().size() <= 1) {
      return mild.get();
    }
    int firstSelector = formula.variables() + 1;
    IntStream selectors =
        IntStream.range(firstSelector, firstSelector + formula.constraints().count());
    IntStream wanted = IntStream.concat(selectors, IntStream.of(assumptions));
    Formula relaxed = withSelectors(firstSelector, budget);
    long before = budget.spent();
    Repair any = keepingMost(relaxed, wanted, budget).orElseThrow();
    if (mild.isPresent() && mild.get().size() == any.size()) {
      return mild.get();
    }
    long steps = budget.spent() - before + TIE_BREAKING_STEPS;
    return any.size() == 0 ? any : mildest(relaxed, firstSelector, any, steps, budget);
  }

  /**
   * Of the repairs as small as a proven one, that with the shortest and latest constraints: a wrong
   * given of a puzzle and not one of its laws. That is only a preference, so it gets few steps.
   */
  private Repair mildest(
      Formula relaxed, int firstSelector, Repair proven, long steps, Budget budget) {
    Runs clauses = formula.constraints().clauses();
    List<Integer> mildestFirst =
        IntStream.range(0, clauses.count())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(c -> clauses.end(c) - clauses.start(c))
                    .thenComparing(Comparator.reverseOrder()))
            .toList();
    List<SoftLiteral> softs = new ArrayList<>();
    IntStream.of(assumptions).mapToObj(SoftLiteral::unit).forEach(softs::add);
    // The surcharges of a repair of this size add up to less than one more constraint costs.
    long scale = (long) proven.size() * clauses.count();
    for (int rank = 0; rank < mildestFirst.size(); rank++) {
      Cost cost = Cost.of(Rational.of(2 * scale + rank + 1, scale));
      softs.add(new SoftLiteral(firstSelector + mildestFirst.get(rank), cost));
    }
    try {
      return budget
          .tryFor(
              steps,
              trial ->
                  optimizer.cheapest(relaxed, new int[0], softs, model -> {}, trial).orElseThrow())
          .map(model -> falseIn(model, true))
          .orElse(proven);
    } catch (BudgetExceeded e) {
      return proven;
    }
  }

  /** The smallest repair that drops only assumptions, or nothing if the formula has no model. */
  public Optional<Repair> ofAssumptions(Budget budget) {
    return keepingMost(formula, IntStream.of(assumptions), budget);
  }

  private Optional<Repair> keepingMost(Formula hard, IntStream wanted, Budget budget) {
    List<SoftLiteral> softs = wanted.mapToObj(SoftLiteral::unit).toList();
    return optimizer
        .cheapest(hard, new int[0], softs, model -> report(falseIn(model, false)), budget)
        .map(model -> falseIn(model, true));
  }

  private void report(Repair repair) {
    if (smallest == null || repair.size() < smallest.size()) {
      smallest = repair;
      listener.accept(repair);
    }
  }

  /** Each constraint's assertions hold only if a new variable, its selector, is true. */
  private Formula withSelectors(int firstSelector, Budget budget) {
    Constraints constraints = formula.constraints();
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      budget.spend(formula.length(clause) + 1L);
      if (!constraints.isDefinition(clause)) {
        builder.addLiteral(-(firstSelector + constraints.of(clause)));
      }
      builder.addClause(formula.literals(clause));
    }
    return builder.build(firstSelector + constraints.count());
  }

  /** What an assignment breaks. A selector may be false although its constraint holds. */
  private Repair falseIn(BitSet model, boolean optimal) {
    List<Integer> constraints =
        IntStream.range(0, formula.clauseCount())
            .filter(clause -> !satisfies(model, clause))
            .map(formula.constraints()::of)
            .distinct()
            .boxed()
            .toList();
    List<Integer> dropped =
        IntStream.of(assumptions).filter(l -> !SoftLiteral.holds(l, model)).boxed().toList();
    return new Repair(constraints, dropped, optimal);
  }

  private boolean satisfies(BitSet model, int clause) {
    for (int i = 0; i < formula.length(clause); i++) {
      if (SoftLiteral.holds(formula.literal(clause, i), model)) {
        return true;
      }
    }
    return false;
  }
}
