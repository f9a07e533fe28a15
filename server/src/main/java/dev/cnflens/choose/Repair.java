package dev.cnflens.choose;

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

  /** The assumptions that are not dropped. */
  public int[] applyTo(int[] all) {
    Set<Integer> dropped = Set.copyOf(assumptions);
    return Arrays.stream(all).filter(literal -> !dropped.contains(literal)).toArray();
  }
}
