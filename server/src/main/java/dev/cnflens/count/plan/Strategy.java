package dev.cnflens.count.plan;

/**
 * One way to search, and when it takes part.
 *
 * @param stages how many of the plan's preparations it needs; with none, it searches the problem as
 *     it is, in the document's order
 * @param orderWeight how many open clauses the centre of the decomposition is worth in branching
 * @param start the steps that the others search before it joins
 * @param stamina the steps after which it gives up
 */
public record Strategy(int stages, double orderWeight, long start, long stamina) {}
