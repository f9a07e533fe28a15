package dev.cnflens.ide.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.diff.Difference;
import dev.cnflens.count.diff.FormulaComparison;
import dev.cnflens.count.diff.FormulaPair;
import dev.cnflens.count.diff.ModelSet;
import dev.cnflens.count.diff.Rejection;
import dev.cnflens.count.diff.VersionComparison;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Compares two texts as far as a budget allows. When time or memory ends, the result has all that
 * was proven until then; only a cancelled budget makes it throw {@link BudgetExceeded}.
 */
public final class TextComparison {
  private final VariableMatching matching;
  private final FormulaPair pair;
  private final VersionComparison comparison;
  private final Function<FormulaPair, FormulaComparison> comparer;
  private Optional<NewlyFixed> newlyFixed = Optional.empty();
  private List<Integer> lostBy = List.of();
  private List<Integer> gainedBy = List.of();
  private Optional<BudgetExceeded.Reason> shortfall = Optional.empty();

  /** The counter is best one that has counted the new text. */
  public TextComparison(VariableMatching matching, Counter counter, CountOptions options) {
    this.matching = matching;
    pair = matching.pair();
    comparer = formulas -> new FormulaComparison(formulas, counter, options);
    comparison = new VersionComparison(pair, counter, options);
  }

  /** The relation alone, which needs only a SAT solver. */
  public Changes findRelation(Budget budget) {
    attempt(comparison::findRelation, budget);
    return changes();
  }

  /** After {@link #findRelation}: adds the two counts of the {@link Changes#summary}. */
  public Changes countChanges(Budget budget) {
    attempt(comparison::countChanges, budget);
    return changes();
  }

  /** All that needs only a SAT solver: the relation, the examples, and what rejects them. */
  public Changes findExamples(Budget budget) {
    attempt(comparison::findRelation, budget);
    attempt(this::findRejections, budget);
    attempt(comparison::findKeptModel, budget);
    return changes();
  }

  /** After {@link #findExamples}: adds the variables that became never or always true. */
  public Changes findNewlyFixed(Budget budget) {
    attempt(
        all -> newlyFixed = Optional.of(NewlyFixed.find(matching, pair, comparison, all)), budget);
    return changes();
  }

  /** After {@link #findExamples}: a sentence, if the texts may differ in helper variables alone. */
  public Optional<String> adviseOnShowing(Budget budget) {
    try {
      return comparison.difference().isProvenChanged()
          ? ShowAdvice.find(matching, pair, comparer, budget)
          : Optional.empty();
    } catch (BudgetExceeded e) {
      return Optional.empty();
    }
  }

  /** After {@link #findExamples}: adds the three counts. */
  public Changes count(Budget budget) {
    attempt(comparison::countChanges, budget);
    attempt(comparison::countKept, budget);
    return changes();
  }

  private void findRejections(Budget budget) {
    Difference difference = comparison.difference();
    lostBy = rejecting(difference.lost(), pair.after(), matching.after(), budget);
    gainedBy = rejecting(difference.gained(), pair.before(), matching.before(), budget);
  }

  /** The rounds of a side that reject an example. The formula is that side's in the pair. */
  private List<Integer> rejecting(ModelSet models, Formula formula, Side side, Budget budget) {
    Constraints constraints = side.snapshot().constraints();
    return models.example().stream()
        .flatMap(model -> Rejection.clauses(formula, pair.compared(), model, budget).stream())
        .filter(clause -> !constraints.isDefinition(clause))
        .map(constraints.clausesOfRounds()::of)
        .distinct()
        .toList();
  }

  private void attempt(Consumer<Budget> stage, Budget budget) {
    try {
      stage.accept(budget);
    } catch (BudgetExceeded e) {
      if (e.reason() == BudgetExceeded.Reason.CANCELLED) {
        throw e;
      }
      shortfall = Optional.of(e.reason());
    }
  }

  private Changes changes() {
    return new Changes(matching, comparison.difference(), lostBy, gainedBy, newlyFixed, shortfall);
  }
}
