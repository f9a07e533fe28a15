package dev.cnflens.syntax;

/**
 * What a header declares, which the clauses may contradict.
 *
 * @param swapped whether a pattern file gave the two numbers in DIMACS order; they are stored as
 *     they were meant
 */
public record Header(Span span, int variables, long clauses, boolean swapped) {}
