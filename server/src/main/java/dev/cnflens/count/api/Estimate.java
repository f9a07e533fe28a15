package dev.cnflens.count.api;

import dev.cnflens.arithmetic.Rational;

/**
 * A count that was sampled and is not proven. The range comes from the spread of the samples, and
 * is shown once a search for what they missed has found little. Each number has two significant
 * digits, unless it is a proven bound that cuts the range short.
 */
public record Estimate(Rational value, Rational low, Rational high) {
  /** What the range means, as the end of a sentence about it. */
  public static final String MEANING =
      "is not proven: it is too low if the samples have missed a rich region";
}
