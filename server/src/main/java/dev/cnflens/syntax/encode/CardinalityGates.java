package dev.cnflens.syntax.encode;

import static dev.cnflens.syntax.encode.Gates.FALSE;
import static dev.cnflens.syntax.encode.Gates.TRUE;

import dev.cnflens.formula.IntList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Counts the true ones among some literals, in one pass from the first to the last.
 *
 * <p>What the pass carries along decides the treewidth, and so the cost of counting models. Up to a
 * small bound it is a unary number, as in Sinz's sequential counter, on which unit propagation
 * finds all that follows. Beyond that it is a binary number, kept by full adders: 50 of 100 then
 * carries 6 bits, not 50.
 */
final class CardinalityGates {
  /** Those of a full adder. A unary counter takes 4 for each digit. */
  static final int CLAUSES_PER_INPUT = 14;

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

  /** As {@link #unary}. Each bit is the sum of a column, whose carries form the next column. */
  private static IntUnaryOperator binary(Gates gates, int[] inputs, int highest) {
    int[] bits = new int[Integer.SIZE - Integer.numberOfLeadingZeros(highest)];
    int[] column = inputs;
    for (int bit = 0; bit < bits.length; bit++) {
      IntList carries = new IntList();
      bits[bit] = sum(gates, column, carries);
      column = carries.toArray();
    }
    int overflow = Arrays.stream(column).reduce(FALSE, gates::or);
    return k -> gates.or(overflow, isAtLeast(gates, bits, k));
  }

  private static int sum(Gates gates, int[] column, IntList carries) {
    int sum = column[0];
    int next = 1;
    for (; next + 1 < column.length; next += 2) {
      carries.add(gates.majority(sum, column[next], column[next + 1]));
      sum = gates.xor(sum, column[next], column[next + 1]);
    }
    if (next < column.length) {
      carries.add(gates.and(sum, column[next]));
      sum = gates.xor(sum, column[next]);
    }
    return sum;
  }

  private static int isAtLeast(Gates gates, int[] bits, int k) {
    int soFar = TRUE;
    for (int bit = 0; bit < bits.length; bit++) {
      soFar = (k >> bit & 1) == 1 ? gates.and(bits[bit], soFar) : gates.or(bits[bit], soFar);
    }
    return soFar;
  }
}
