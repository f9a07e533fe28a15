package dev.cnflens.ide.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.diff.Difference;
import dev.cnflens.count.diff.FormulaPair;
import dev.cnflens.formula.Formula;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The compared variables that a change has made never true or always true: in a feature model, the
 * features that became dead or core. With no model, every variable is never true.
 *
 * @param never as {@link VariableMatching#namedLiteral} gives them
 */
public record NewlyFixed(List<Integer> never, List<Integer> always) {
  static NewlyFixed find(
      VariableMatching matching, FormulaPair pair, Difference difference, Budget budget) {
    if (difference.relation() == Difference.Relation.EQUIVALENT) {
      return new NewlyFixed(List.of(), List.of());
    }
    VariableFacts now = states(pair.after(), matching::isCompared, budget);
    IntPredicate fixedNow =
        variable -> matching.isCompared(variable) && now.state(variable).isForced();
    VariableFacts before = states(pair.before(), fixedNow, budget);
    List<Integer> never = new ArrayList<>();
    List<Integer> always = new ArrayList<>();
    for (int variable : pair.compared().stream().filter(fixedNow).toArray()) {
      int literal = matching.namedLiteral(variable);
      boolean isNever = isNever(literal, now);
      if (isNever
          ? !isNever(literal, before)
          : !before.isSatisfiable() || !isNever(-literal, before)) {
        (isNever ? never : always).add(literal);
      }
    }
    return new NewlyFixed(List.copyOf(never), List.copyOf(always));
  }

  private static boolean isNever(int literal, VariableFacts facts) {
    return facts.isUnsatisfiable()
        || facts.state(Math.abs(literal))
            == (literal > 0 ? VariableState.NEVER : VariableState.ALWAYS);
  }

  private static VariableFacts states(Formula formula, IntPredicate variables, Budget budget) {
    VariableAnalysis analysis = new VariableAnalysis(formula, variables, budget);
    analysis.findStates(Long.MAX_VALUE, budget);
    return analysis.facts();
  }
}
