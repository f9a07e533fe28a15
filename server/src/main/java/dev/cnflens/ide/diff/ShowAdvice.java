package dev.cnflens.ide.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.diff.Difference;
import dev.cnflens.count.diff.FormulaComparison;
import dev.cnflens.count.diff.FormulaPair;
import dev.cnflens.syntax.Wording;
import java.util.BitSet;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Two encodings of one thing differ in their helper variables. This suggests leaving those out. */
final class ShowAdvice {
  /** About a quarter of a second. Advice is not worth more. */
  private static final long STEPS = 30_000_000;

  private static final int LONGEST_LIST = 100;

  private ShowAdvice() {}

  /** A sentence for two texts that differ, if it may be in helpers alone. */
  static Optional<String> find(
      VariableMatching matching,
      FormulaPair pair,
      Function<FormulaPair, FormulaComparison> comparer,
      Budget budget) {
    if (matching.before().isProjected() || matching.after().isProjected()) {
      return Optional.empty();
    }
    int compared = matching.compared().length;
    for (BitSet shared : Stream.of(matching.inBoth(), matching.sameNamed()).distinct().toList()) {
      if (!shared.isEmpty()
          && shared.cardinality() < compared
          && isEquivalent(
              comparer.apply(new FormulaPair(pair.before(), pair.after(), shared)), budget)) {
        return Optional.of(
            "They have the same models over the "
                + Wording.count(shared.cardinality(), "variable")
                + " that they share. If the others are helpers, compare with --show "
                + list(matching, shared));
      }
    }
    // Without names, nothing tells where the helpers of the smaller file begin.
    return matching.sameNamed().isEmpty() && matching.inBoth().cardinality() < compared
        ? Optional.of("If some variables are an encoding's helpers, list the others after --show.")
        : Optional.empty();
  }

  private static boolean isEquivalent(FormulaComparison comparison, Budget budget) {
    try {
      comparison.findRelation(budget.withSteps(STEPS));
    } catch (BudgetExceeded tooHard) {
      budget.check();
    }
    return comparison.difference().relation() == Difference.Relation.EQUIVALENT;
  }

  private static String list(VariableMatching matching, BitSet variables) {
    if (!matching.isByName()) {
      return fitting(ranges(variables));
    }
    String names =
        variables.stream()
            .limit(LONGEST_LIST)
            .mapToObj(variable -> matching.spell(matching.namedLiteral(variable)))
            .collect(Collectors.joining(","));
    boolean needsNoQuotes = names.matches("\\p{L}[\\p{L}\\d_.]*+(,\\p{L}[\\p{L}\\d_.]*+)*+");
    return needsNoQuotes && names.length() <= LONGEST_LIST
        ? names
        : matching.keepsNumbers() ? fitting(ranges(variables)) : "and their names.";
  }

  private static String fitting(String list) {
    return list.length() <= LONGEST_LIST ? list : "and a list of them.";
  }

  private static String ranges(BitSet variables) {
    StringJoiner ranges = new StringJoiner(",");
    for (int first = variables.nextSetBit(0); first >= 0; ) {
      int last = variables.nextClearBit(first) - 1;
      ranges.add(first == last ? Integer.toString(first) : first + ".." + last);
      first = variables.nextSetBit(last + 1);
    }
    return ranges.toString();
  }
}
