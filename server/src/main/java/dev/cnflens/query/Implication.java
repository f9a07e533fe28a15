package dev.cnflens.query;

/**
 * A constraint that follows from others.
 *
 * @param premises the rising indices of rounds that imply it, none of which can be left out
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over whole, and never compared.
public record Implication(int constraint, int[] premises) {}
