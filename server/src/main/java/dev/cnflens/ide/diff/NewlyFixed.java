package dev.cnflens.ide.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.diff.Difference;
import dev.cnflens.count.diff.FormulaPair;
import dev.cnflens.count.diff.VersionComparison;
import dev.cnflens.formula.ChangedPart;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Part;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The compared variables that a change has made never true or always true: in a feature model, the
 * features that became dead or core. With no model, every variable is never true.
 *
 * @param never as {@link VariableMatching#namedLiteral} gives them
 */
public record NewlyFixed(List<Integer> never, List<Integer> always) {
  static NewlyFixed find(
      VariableMatching matching, FormulaPair pair, VersionComparison comparison, Budget budget) {
    if (comparison.difference().relation() == Difference.Relation.EQUIVALENT) {
      return new NewlyFixed(List.of(), List.of());
    }
    // What the versions share is as fixed as it was.
    Optional<ChangedPart> changed = comparison.changedPart();
    Part after = changed.map(ChangedPart::after).orElseGet(() -> Part.whole(pair.after()));
    Formula old = changed.map(part -> part.before().formula()).orElse(pair.before());
    IntPredicate compared = variable -> matching.isCompared(after.literalInWhole(variable));
    VariableFacts now = states(after.formula(), compared, budget);
    IntPredicate fixedNow = compared.and(variable -> now.state(variable).isForced());
    VariableFacts before = states(old, fixedNow, budget);
    List<Integer> never = new ArrayList<>();
    List<Integer> always = new ArrayList<>();
    for (int variable : IntStream.rangeClosed(1, old.variables()).filter(fixedNow).toArray()) {
      int named = matching.namedLiteral(after.literalInWhole(variable));
      int literal = Integer.signum(named) * variable;
      boolean isNever = isNever(literal, now);
      if (isNever
          ? !isNever(literal, before)
          : !before.isSatisfiable() || !isNever(-literal, before)) {
        (isNever ? never : always).add(named);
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
