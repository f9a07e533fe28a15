package dev.cnflens.count.plan;

import dev.cnflens.count.simplify.Technique;
import java.util.List;

/**
 * One way to count, and its place among the others.
 *
 * @param simplification one round of it; empty to search the problem as it is, in the document's
 *     order
 * @param effort the steps that each technique, and the decomposition, may take
 * @param orderWeight how many open clauses the centre of the decomposition is worth in branching
 * @param start the steps that the portfolio spends before this strategy joins
 * @param stamina the steps after which it gives up
 * @param share its part of the time, relative to the other strategies that are running
 */
public record Strategy(
    List<Technique> simplification,
    long effort,
    double orderWeight,
    double conflictWeight,
    long start,
    long stamina,
    int share) {}
