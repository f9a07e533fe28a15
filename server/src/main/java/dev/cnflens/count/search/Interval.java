package dev.cnflens.count.search;

import java.math.BigInteger;

/** Proven limits of an integer, both included. */
public record Interval(BigInteger lower, BigInteger upper) {

  public Interval intersect(Interval other) {
    return new Interval(lower.max(other.lower), upper.min(other.upper));
  }

  /** Needs a factor of at least 0. */
  public Interval times(BigInteger factor) {
    return new Interval(lower.multiply(factor), upper.multiply(factor));
  }
}
