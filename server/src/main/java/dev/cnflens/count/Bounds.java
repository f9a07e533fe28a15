package dev.cnflens.count;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What is proven of an unfinished count: {@code lower ≤ answer ≤ upper}. Without weights both are
 * whole numbers with the denominator 1.
 *
 * @param satisfiable whether a model has been found; if not, there may still be one
 */
public record Bounds(BigFraction lower, BigFraction upper, boolean satisfiable) {}
