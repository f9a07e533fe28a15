package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the fewest constraints and assumptions to drop so that there is a model. */
public final class Repairs {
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
    Repair any = keepingMost(withSelectors(firstSelector, budget), wanted, budget).orElseThrow();
    return mild.filter(repair -> repair.size() == any.size()).orElse(any);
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
