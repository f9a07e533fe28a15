package dev.cnflens.methods.tree;

import java.math.BigInteger;

/**
 * A linear map from the models of a branch, with its top vertex true and with it false, to those of
 * a larger branch. {@code trueFromFalse} is the factor from the old false to the new true.
 */
record Transfer(
    BigInteger trueFromTrue,
    BigInteger trueFromFalse,
    BigInteger falseFromTrue,
    BigInteger falseFromFalse) {

  static Transfer of(
      boolean trueFromTrue, boolean trueFromFalse, boolean falseFromTrue, boolean falseFromFalse) {
    return new Transfer(
        factor(trueFromTrue), factor(trueFromFalse), factor(falseFromTrue), factor(falseFromFalse));
  }

  static Transfer scaling(BigInteger whenTrue, BigInteger whenFalse) {
    return new Transfer(whenTrue, BigInteger.ZERO, BigInteger.ZERO, whenFalse);
  }

  private static BigInteger factor(boolean allowed) {
    return allowed ? BigInteger.ONE : BigInteger.ZERO;
  }

  Transfer after(Transfer first) {
    return new Transfer(
        toTrue(first.trueFromTrue, first.falseFromTrue),
        toTrue(first.trueFromFalse, first.falseFromFalse),
        toFalse(first.trueFromTrue, first.falseFromTrue),
        toFalse(first.trueFromFalse, first.falseFromFalse));
  }

  BigInteger toTrue(BigInteger whenTrue, BigInteger whenFalse) {
    return trueFromTrue.multiply(whenTrue).add(trueFromFalse.multiply(whenFalse));
  }

  BigInteger toFalse(BigInteger whenTrue, BigInteger whenFalse) {
    return falseFromTrue.multiply(whenTrue).add(falseFromFalse.multiply(whenFalse));
  }

  int bitLength() {
    return Math.max(
        Math.max(trueFromTrue.bitLength(), trueFromFalse.bitLength()),
        Math.max(falseFromTrue.bitLength(), falseFromFalse.bitLength()));
  }
}
