package dev.cnflens.choose;

import dev.cnflens.formula.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * What to drop so that there is a model. Both lists are empty if there is one already.
 *
 * @param constraints their rising indices
 * @param assumptions DIMACS literals, in the order in which they were given
 * @param optimal whether it is proven that fewer will not do
 */
public record Repair(List<Integer> constraints, List<Integer> assumptions, boolean optimal) {
  public int size() {
    return constraints.size() + assumptions.size();
  }

  /** The formula without the dropped constraints, over the same own variables. */
  public Formula applyTo(Formula formula) {
    Formula.Builder kept = new Formula.Builder();
    int from = 0;
    for (int dropped : constraints) {
      kept.addConstraints(formula, from, dropped);
      from = dropped + 1;
    }
    return kept.addConstraints(formula, from, formula.constraints().count())
        .build(formula.ownVariables());
  }

  /** The assumptions that are not dropped. */
  public int[] applyTo(int[] all) {
    Set<Integer> dropped = Set.copyOf(assumptions);
    return Arrays.stream(all).filter(literal -> !dropped.contains(literal)).toArray();
  }
}
