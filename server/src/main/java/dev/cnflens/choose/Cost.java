package dev.cnflens.choose;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * What a model loses by a false soft literal: the factor by which its weight falls. Costs add up as
 * the factors' logarithms do, but keeping the factors makes every comparison exact. A goal that
 * counts literals gives each the factor 2, which is a cost of one bit.
 *
 * @param factor at least 1
 * @param bits its logarithm, rounded, which decides any comparison that is not close
 */
record Cost(Rational factor, double bits) implements Comparable<Cost> {
  static final Cost NOTHING = new Cost(Rational.ONE, 0);
  static final Cost UNIT = new Cost(Rational.of(2), 1);

  /** Far above the rounding error of a sum of millions of logarithms, as a share of that sum. */
  private static final double TOLERANCE = 1e-7;

  static Cost of(Rational factor) {
    int top = excessBits(factor.numerator());
    int bottom = excessBits(factor.denominator());
    double leading =
        factor.numerator().shiftRight(top).doubleValue()
            / factor.denominator().shiftRight(bottom).doubleValue();
    return new Cost(factor, Math.max(0, top - bottom + Math.log(leading) / Math.log(2)));
  }

  /** Whether one sum of rounded logarithms exceeds another by more than rounding can explain. */
  static boolean clearlyExceeds(double bits, double otherBits) {
    return bits - otherBits > TOLERANCE * (1 + bits);
  }

  /** Compares two sums exactly. */
  static int compare(List<Cost> costs, List<Cost> others, Budget budget) {
    double bits = costs.stream().mapToDouble(Cost::bits).sum();
    double otherBits = others.stream().mapToDouble(Cost::bits).sum();
    if (clearlyExceeds(bits, otherBits) || clearlyExceeds(otherBits, bits)) {
      return Double.compare(bits, otherBits);
    }
    return crossProduct(costs, others, budget).compareTo(crossProduct(others, costs, budget));
  }

  boolean isNothing() {
    return factor.equals(Rational.ONE);
  }

  Cost plus(Cost other) {
    return of(factor.multiply(other.factor));
  }

  /** Before: the other is not greater. */
  Cost minus(Cost other) {
    return factor.equals(other.factor) ? NOTHING : of(factor.divide(other.factor));
  }

  @Override
  public int compareTo(Cost other) {
    if (clearlyExceeds(bits, other.bits) || clearlyExceeds(other.bits, bits)) {
      return Double.compare(bits, other.bits);
    }
    return factor.equals(other.factor) ? 0 : factor.compareTo(other.factor);
  }

  private static int excessBits(BigInteger number) {
    return Math.max(0, number.bitLength() - Long.SIZE);
  }

  private static BigInteger crossProduct(List<Cost> above, List<Cost> below, Budget budget) {
    List<BigInteger> terms = new ArrayList<>();
    above.forEach(cost -> terms.add(cost.factor.numerator()));
    below.forEach(cost -> terms.add(cost.factor.denominator()));
    return Products.of(terms, budget);
  }
}
