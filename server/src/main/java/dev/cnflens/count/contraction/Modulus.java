package dev.cnflens.count.contraction;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd number below 2^62, in Montgomery's form: x is held as x × 2^64, which
 * lets a product be reduced by two more multiplications and no division.
 */
final class Modulus implements Arithmetic {
  static final int PRODUCTS_PER_STEP = 5;

  private final long modulus;

  /** The inverse of the modulus, modulo 2^64. */
  private final long inverse;

  Modulus(long modulus) {
    assert modulus % 2 == 1 && modulus < 1L << 62;
    this.modulus = modulus;
    inverse = value().modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
  }

  BigInteger value() {
    return BigInteger.valueOf(modulus);
  }

  @Override
  public long encode(BigInteger number) {
    return number.shiftLeft(Long.SIZE).mod(value()).longValue();
  }

  /** The residue that a held value stands for, from 0 on. */
  long decode(long held) {
    return multiply(held, 1);
  }

  @Override
  public long multiply(long a, long b) {
    // a × b − q × modulus ends in 64 zeros, and its upper half lies between −modulus and modulus.
    long upper = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, modulus);
    return upper + (upper >> (Long.SIZE - 1) & modulus);
  }

  @Override
  public long add(long a, long b) {
    long excess = a + b - modulus;
    return excess + (excess >> (Long.SIZE - 1) & modulus);
  }

  @Override
  public void addTerms(ScaledBlocks terms) {
    for (int term = 0; term < terms.count; term++) {
      addTerm(terms, terms.sourceStarts[term], terms.factors[term]);
    }
  }

  @Override
  public int productsPerStep() {
    return PRODUCTS_PER_STEP;
  }

  /** As {@link #multiply}, with the factor's product with the inverse taken out of the loop. */
  private void addTerm(ScaledBlocks terms, int start, long factor) {
    long[] source = terms.source;
    long[] result = terms.result;
    int[] offsets = terms.offsets;
    int resultStart = terms.resultStart;
    long m = modulus;
    long scaled = factor * inverse;
    for (int i = 0, size = terms.blockSize; i < size; i++) {
      long entry = source[start + offsets[i]];
      long upper = Math.multiplyHigh(entry, factor) - Math.multiplyHigh(entry * scaled, m);
      int at = resultStart + i;
      long excess = result[at] + upper - (~upper >> (Long.SIZE - 1) & m);
      result[at] = excess + (excess >> (Long.SIZE - 1) & m);
    }
  }
}
