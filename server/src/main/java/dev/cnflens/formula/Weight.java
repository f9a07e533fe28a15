package dev.cnflens.formula;

import org.apache.commons.numbers.fraction.BigFraction;

/** The weights of a variable's two literals. Either may be zero or negative. */
public record Weight(BigFraction positive, BigFraction negative) {
  public static final Weight ONE = new Weight(BigFraction.ONE, BigFraction.ONE);
}
