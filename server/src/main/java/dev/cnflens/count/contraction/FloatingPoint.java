package dev.cnflens.count.contraction;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Doubles, for weights of at least 0. They are several times quicker than a {@link Modulus}, and
 * tell how large the count is, and so how many moduli it needs.
 *
 * <p>A result below 2^53 is exact. Only a value of at least 2^53 is ever rounded, and never to a
 * smaller one than that. Sums and products with other natural numbers keep it so large, unless a
 * factor is 0, and then the product is right anyway.
 */
final class FloatingPoint implements Arithmetic {
  static final int EXACT_BITS = 53;
  static final int PRODUCTS_PER_STEP = 12;

  /** The count that a result stands for, if nothing in it was rounded. */
  static Optional<BigInteger> exact(long held) {
    double value = longBitsToDouble(held);
    return value < Math.scalb(1.0, EXACT_BITS)
        ? Optional.of(new BigDecimal(value).toBigIntegerExact())
        : Optional.empty();
  }

  /**
   * At least the bits of the count. It would take some 2^52 roundings, far more than a count may
   * do, to lose the one bit that this allows for. An overflow gives more bits than a double has.
   */
  static int mostBits(long held) {
    return Math.getExponent(longBitsToDouble(held)) + 2;
  }

  @Override
  public long encode(BigInteger number) {
    assert number.signum() >= 0 : "a difference could lose all its digits";
    return doubleToRawLongBits(number.doubleValue());
  }

  @Override
  public long add(long a, long b) {
    return doubleToRawLongBits(longBitsToDouble(a) + longBitsToDouble(b));
  }

  @Override
  public long multiply(long a, long b) {
    return doubleToRawLongBits(longBitsToDouble(a) * longBitsToDouble(b));
  }

  @Override
  public void addTerms(ScaledBlocks terms) {
    if (terms.count > 2) {
      addFour(terms);
    } else {
      addTwo(terms);
    }
  }

  @Override
  public int productsPerStep() {
    return PRODUCTS_PER_STEP;
  }

  private static void addTwo(ScaledBlocks terms) {
    long[] source = terms.source;
    long[] result = terms.result;
    int[] offsets = terms.offsets;
    int resultStart = terms.resultStart;
    int start0 = terms.sourceStarts[0];
    int start1 = terms.sourceStarts[terms.count - 1];
    double factor0 = longBitsToDouble(terms.factors[0]);
    double factor1 = terms.count > 1 ? longBitsToDouble(terms.factors[1]) : 0;
    for (int i = 0, size = terms.blockSize; i < size; i++) {
      double sum =
          factor0 * longBitsToDouble(source[start0 + offsets[i]])
              + factor1 * longBitsToDouble(source[start1 + offsets[i]]);
      int at = resultStart + i;
      result[at] = doubleToRawLongBits(longBitsToDouble(result[at]) + sum);
    }
  }

  private static void addFour(ScaledBlocks terms) {
    long[] source = terms.source;
    long[] result = terms.result;
    int[] offsets = terms.offsets;
    int resultStart = terms.resultStart;
    int start0 = terms.sourceStarts[0];
    int start1 = terms.sourceStarts[1];
    int start2 = terms.sourceStarts[2];
    int start3 = terms.sourceStarts[terms.count - 1];
    double factor0 = longBitsToDouble(terms.factors[0]);
    double factor1 = longBitsToDouble(terms.factors[1]);
    double factor2 = longBitsToDouble(terms.factors[2]);
    double factor3 = terms.count > 3 ? longBitsToDouble(terms.factors[3]) : 0;
    for (int i = 0, size = terms.blockSize; i < size; i++) {
      double sum =
          factor0 * longBitsToDouble(source[start0 + offsets[i]])
              + factor1 * longBitsToDouble(source[start1 + offsets[i]])
              + factor2 * longBitsToDouble(source[start2 + offsets[i]])
              + factor3 * longBitsToDouble(source[start3 + offsets[i]]);
      int at = resultStart + i;
      result[at] = doubleToRawLongBits(longBitsToDouble(result[at]) + sum);
    }
  }
}
