package dev.cnflens.count.plan;

import dev.cnflens.count.simplify.Technique;
import java.util.List;

/**
 * One stage of work on a problem, after which a new search joins those under way.
 *
 * @param start the steps that are searched before it begins
 * @param round the simplifications of one round, in order
 * @param effort the steps that each of them, and the decomposition, may take at a time
 * @param decompositions how many tree decompositions to try; 0 for no order
 */
public record Preparation(long start, List<Technique> round, long effort, int decompositions) {}
