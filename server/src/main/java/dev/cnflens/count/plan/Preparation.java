package dev.cnflens.count.plan;

import dev.cnflens.count.simplify.Technique;
import java.util.List;

/**
 * One stage of work on a problem before it is searched. Each stage builds on the one before it.
 *
 * @param round the simplifications of one round, in order
 * @param effort the steps that each of them may take at a time
 * @param decompositions how many tree decompositions to try; 0 for no order
 */
public record Preparation(List<Technique> round, long effort, int decompositions) {}
