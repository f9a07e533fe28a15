package dev.cnflens.syntax.encode;

import static dev.cnflens.syntax.encode.Gates.FALSE;
import static dev.cnflens.syntax.encode.Gates.TRUE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Counts the true ones among some literals, in one pass from the first to the last.
 *
 * <p>What the pass carries along decides the treewidth, and so the cost of counting models. Up to a
 * small bound it is a unary number, as in Sinz's sequential counter, on which unit propagation
 * finds all that follows. Beyond that it is a binary number, to which each input is added: 50 of
 * 100 then carries 6 bits, not 50. A tree of full adders is smaller, but carries twice as many.
 */
final class CardinalityGates {
  private static final int CLAUSES_PER_HALF_ADDER = 7;
  private static final int MOST_UNARY_DIGITS = 6;

  private CardinalityGates() {}

  /** Two literals, one for each bound, that say whether the number of true inputs is within it. */
  static int[] bounds(Gates gates, int least, int most, int[] inputs) {
    int n = inputs.length;
    int low = Math.max(least, 0);
    int high = Math.min(most, n);
    if (low > high) {
      return new int[] {FALSE, TRUE};
    }
    int highest = highestThreshold(low, high, n);
    if (highestThreshold(n - high, n - low, n) < highest) {
      return bounds(gates, n - high, n - low, Gates.negated(inputs));
    }
    IntUnaryOperator atLeast =
        highest <= MOST_UNARY_DIGITS
            ? unary(gates, inputs, highest)
            : binary(gates, inputs, highest);
    return new int[] {
      low == 0 ? TRUE : atLeast.applyAsInt(low), high == n ? TRUE : -atLeast.applyAsInt(high + 1)
    };
  }

  /** About the clauses for each input. */
  static int clausesPerInput(int least, int most, int n) {
    int low = Math.max(least, 0);
    int high = Math.max(low, Math.min(most, n));
    int highest = Math.min(highestThreshold(low, high, n), highestThreshold(n - high, n - low, n));
    return CLAUSES_PER_HALF_ADDER * bits(Math.max(2, highest));
  }

  private static int bits(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }

  /** The largest k for which it matters whether at least k inputs are true. */
  private static int highestThreshold(int least, int most, int n) {
    return most < n ? most + 1 : least;
  }

  /** For each k from 1 to {@code highest}, a literal that says that at least k inputs are true. */
  private static IntUnaryOperator unary(Gates gates, int[] inputs, int highest) {
    int[] atLeast = new int[highest + 1];
    Arrays.fill(atLeast, FALSE);
    atLeast[0] = TRUE;
    for (int input : inputs) {
      for (int k = highest; k > 0; k--) {
        atLeast[k] = gates.orBoth(atLeast[k], atLeast[k - 1], input);
      }
    }
    return k -> atLeast[k];
  }

  /** As {@link #unary}. A carry out of the highest bit is remembered as an overflow. */
  private static IntUnaryOperator binary(Gates gates, int[] inputs, int highest) {
    int overflow = bits(highest);
    int[] digits = new int[overflow + 1];
    Arrays.fill(digits, FALSE);
    for (int i = 0; i < inputs.length; i++) {
      int carry = inputs[i];
      int needed = Math.min(overflow + 1, bits(i + 1));
      for (int bit = 0; bit < needed; bit++) {
        int old = digits[bit];
        // No carry leaves the top digit that the inputs so far can reach.
        boolean isTop = bit + 1 == needed;
        digits[bit] = isTop ? gates.or(old, carry) : gates.xor(old, carry);
        carry = isTop ? FALSE : gates.and(old, carry);
      }
    }
    return k -> gates.or(digits[overflow], isAtLeast(gates, Arrays.copyOf(digits, overflow), k));
  }

  private static int isAtLeast(Gates gates, int[] bits, int k) {
    int soFar = TRUE;
    for (int bit = 0; bit < bits.length; bit++) {
      soFar = (k >> bit & 1) == 1 ? gates.and(bits[bit], soFar) : gates.or(bits[bit], soFar);
    }
    return soFar;
  }
}
