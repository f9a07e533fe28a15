package dev.cnflens.query;

/**
 * A clause that follows from others.
 *
 * @param premises the rising indices of clauses that imply it, none of which can be left out
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over whole, and never compared.
public record Implication(int clause, int[] premises) {}
