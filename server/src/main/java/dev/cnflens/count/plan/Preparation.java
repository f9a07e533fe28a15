package dev.cnflens.count.plan;

import dev.cnflens.count.simplify.Technique;
import java.util.List;

/**
 * The work that makes a new {@link Stage}, on which new attempts join those under way.
 *
 * @param start the steps that the attempts take before it begins
 * @param round the simplifications of one round, in order
 * @param effort the steps that each of them, and the decomposition, may take at a time
 * @param decompositions how many tree decompositions to try; 0 for no order
 */
public record Preparation(long start, List<Technique> round, long effort, int decompositions) {
  Preparation delayedBy(long steps) {
    return new Preparation(start + steps, round, effort, decompositions);
  }
}
