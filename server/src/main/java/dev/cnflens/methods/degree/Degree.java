package dev.cnflens.methods.degree;

import java.math.BigInteger;

/** An exact satisfiability degree: {@code numerator / 2^exponent}, not always in lowest terms. */
public record Degree(BigInteger numerator, int exponent) {
  static final Degree ZERO = new Degree(BigInteger.ZERO, 0);
  static final Degree ONE = new Degree(BigInteger.ONE, 0);

  /** This degree times 2^−times. */
  public Degree halved(int times) {
    return new Degree(numerator, exponent + times);
  }

  Degree minus(Degree other) {
    int common = Math.max(exponent, other.exponent);
    return new Degree(models(common).subtract(other.models(common)), common);
  }

  boolean isZero() {
    return numerator.signum() == 0;
  }

  /** This share of the assignments to at least {@code exponent} variables. */
  public BigInteger models(int variables) {
    return numerator.shiftLeft(variables - exponent);
  }
}
