package dev.cnflens.choose;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.query.Witness;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the best model for an {@link Objective}, by stating that as soft literals. */
public final class BestModels {
  private final Formula formula;
  private final Question question;
  private final int[] assumptions;
  private final Optimizer optimizer;
  private final BitSet shown = new BitSet();

  /** The counter's circuit of the formula is used if there is one, and it may compile others. */
  public BestModels(Formula formula, Question question, int[] assumptions, Counter counter) {
    this(formula, question, assumptions, new Optimizer(counter, Optimizer.TURN_STEPS));
  }

  BestModels(Formula formula, Question question, int[] assumptions, Optimizer optimizer) {
    this.formula = formula;
    this.question = question;
    this.assumptions = assumptions.clone();
    this.optimizer = optimizer;
    IntStream.rangeClosed(1, formula.ownVariables()).filter(question::isShown).forEach(shown::set);
  }

  /**
   * A model that is proven optimal, or nothing if there is no model.
   *
   * @param listener hears of ever better models, and so has the best if the budget runs out
   */
  public Optional<BestModel> find(
      Objective objective, Consumer<BestModel> listener, Budget budget) {
    Consumer<BitSet> improved = model -> listener.accept(described(model, objective, false));
    Optional<BitSet> best =
        objective instanceof Objective.Heaviest
            ? heaviest(improved, budget)
            : optimizer.cheapest(
                formula,
                assumptions,
                wanted(objective).mapToObj(SoftLiteral::unit).toList(),
                improved,
                budget);
    return best.map(model -> described(model, objective, true));
  }

  /** The literals of which an objective that only counts wants as many as possible. */
  private IntStream wanted(Objective objective) {
    if (objective instanceof Objective.Nearest nearest) {
      return nearest.literals().stream().mapToInt(Integer::intValue);
    }
    return shown.stream()
        .map(variable -> objective instanceof Objective.Most ? variable : -variable);
  }

  /**
   * The largest positive weight is best. Failing that it is 0, and if every model's weight is
   * negative, the one nearest to 0.
   */
  private Optional<BitSet> heaviest(Consumer<BitSet> listener, Budget budget) {
    if (question.factor().signum() == 0) {
      return Witness.find(formula.withUnits(assumptions), budget);
    }
    int[] zeros =
        shown.stream().flatMap(v -> IntStream.of(v, -v)).filter(l -> sign(l) == 0).toArray();
    int[] required =
        IntStream.concat(IntStream.of(assumptions), IntStream.of(zeros).map(l -> -l)).toArray();
    Formula positive = question.hasNegativeWeight() ? withPositiveWeight() : formula;
    return optimizer
        .cheapest(positive, required, byMagnitude(/* larger= */ true, budget), listener, budget)
        .or(() -> Witness.find(withClause(zeros).withUnits(assumptions), budget))
        .or(
            () ->
                question.hasNegativeWeight()
                    ? optimizer.cheapest(
                        formula,
                        assumptions,
                        byMagnitude(/* larger= */ false, budget),
                        listener,
                        budget)
                    : Optional.empty());
  }

  /** Of each variable, the literal whose weight is the larger or the smaller, signs aside. */
  private List<SoftLiteral> byMagnitude(boolean larger, Budget budget) {
    List<SoftLiteral> softs = new ArrayList<>();
    for (int variable : shown.stream().filter(v -> sign(v) * sign(-v) != 0).toArray()) {
      Weight weight = question.weight(variable);
      Rational ratio = weight.positive().divide(weight.negative()).abs();
      budget.spend(ratio.numerator().bitLength());
      int order = ratio.compareTo(Rational.ONE);
      if (order != 0) {
        Cost cost = Cost.of(order > 0 ? ratio : Rational.ONE.divide(ratio));
        softs.add(new SoftLiteral((order > 0) == larger ? variable : -variable, cost));
      }
    }
    return softs;
  }

  /** The formula, with a chain of new variables that demands an even number of negative factors. */
  private Formula withPositiveWeight() {
    Formula.Builder builder = new Formula.Builder().addClauses(formula, 0, formula.clauseCount());
    IntList negatives = new IntList();
    shown.stream()
        .flatMap(v -> IntStream.of(v, -v))
        .filter(l -> sign(l) < 0)
        .forEach(negatives::add);
    int odd = formula.variables() + 1;
    builder.addClause(question.factor().signum() < 0 ? odd : -odd);
    for (int literal : negatives.toArray()) {
      int next = odd + 1;
      builder.addClause(-odd, -literal, -next).addClause(odd, literal, -next);
      builder.addClause(-odd, literal, next).addClause(odd, -literal, next);
      odd = next;
    }
    return builder.addClause(-odd).build(odd);
  }

  private Formula withClause(int[] clause) {
    return new Formula.Builder()
        .addClauses(formula, 0, formula.clauseCount())
        .addClause(clause)
        .build(formula.variables());
  }

  private int sign(int literal) {
    Weight weight = question.weight(Math.abs(literal));
    return (literal > 0 ? weight.positive() : weight.negative()).signum();
  }

  private BestModel described(BitSet model, Objective objective, boolean optimal) {
    List<Integer> broken =
        objective instanceof Objective.Nearest nearest
            ? nearest.literals().stream().filter(l -> !SoftLiteral.holds(l, model)).toList()
            : List.of();
    BitSet visible = (BitSet) model.clone();
    visible.and(shown);
    return new BestModel(visible, broken, optimal);
  }
}
