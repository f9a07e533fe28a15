package dev.cnflens.ide.numbers;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Writes out parts of one long whole number, in time linear in its length, where a part is a simple
 * fraction of it. In a file of many components each variable's models are such a part of #SAT, and
 * converting each from binary would take far longer.
 */
public final class SimpleParts {
  private static final int GROUP_DIGITS = 9;
  private static final long GROUP = 1_000_000_000;

  /** A fraction's terms have at most 31 bits, so its first 96 tell it from every other. */
  private static final int LEADING_BITS = 96;

  /** A part, as a fraction of the whole and with all its digits. */
  public record SimplePart(int numerator, int denominator, String digits) {}

  private final BigInteger whole;

  /** Its decimal digits in groups, the highest first. */
  private final int[] groups;

  /** The whole number is above 0. */
  public SimpleParts(BigInteger whole) {
    this.whole = whole;
    String digits = whole.toString();
    groups = new int[(digits.length() - 1) / GROUP_DIGITS + 1];
    for (int i = groups.length - 1, end = digits.length(); i >= 0; i--, end -= GROUP_DIGITS) {
      groups[i] = Integer.parseInt(digits, Math.max(0, end - GROUP_DIGITS), end, 10);
    }
  }

  /** Nothing unless the part is above 0, at most the whole, and a fraction of it with int terms. */
  public Optional<SimplePart> of(BigInteger part) {
    if (part.signum() <= 0 || part.compareTo(whole) > 0) {
      return Optional.empty();
    }
    // The last convergent with int terms, of the continued fraction of the leading bits.
    int shift = Math.max(0, whole.bitLength() - LEADING_BITS);
    BigInteger above = whole.shiftRight(shift);
    BigInteger below = part.shiftRight(shift);
    long[] numerators = {1, 0};
    long[] denominators = {0, 1};
    while (below.signum() > 0) {
      BigInteger[] division = above.divideAndRemainder(below);
      long term = division[0].min(BigInteger.valueOf(1L << 31)).longValue();
      if (term * denominators[1] + denominators[0] > Integer.MAX_VALUE) {
        break;
      }
      numerators = new long[] {numerators[1], term * numerators[1] + numerators[0]};
      denominators = new long[] {denominators[1], term * denominators[1] + denominators[0]};
      above = below;
      below = division[1];
    }
    int numerator = (int) numerators[1];
    int denominator = (int) denominators[1];
    return times(part, denominator).equals(times(whole, numerator))
        ? Optional.of(new SimplePart(numerator, denominator, digits(numerator, denominator)))
        : Optional.empty();
  }

  private static BigInteger times(BigInteger number, int factor) {
    return number.multiply(BigInteger.valueOf(factor));
  }

  /** The fraction is in lowest terms, so its denominator divides the whole. */
  private String digits(int numerator, int denominator) {
    int[] quotient = new int[groups.length];
    long rest = 0;
    for (int i = 0; i < groups.length; i++) {
      long dividend = rest * GROUP + groups[i];
      quotient[i] = (int) (dividend / denominator);
      rest = dividend - (long) quotient[i] * denominator;
    }
    char[] digits = new char[GROUP_DIGITS * groups.length];
    long carry = 0;
    for (int i = groups.length - 1; i >= 0; i--) {
      long product = (long) quotient[i] * numerator + carry;
      carry = product / GROUP;
      int group = (int) (product % GROUP);
      for (int at = GROUP_DIGITS * (i + 1) - 1; at >= GROUP_DIGITS * i; at--, group /= 10) {
        digits[at] = (char) ('0' + group % 10);
      }
    }
    int first = 0;
    while (digits[first] == '0') {
      first++;
    }
    return new String(digits, first, digits.length - first);
  }
}
