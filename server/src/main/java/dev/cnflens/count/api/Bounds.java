package dev.cnflens.count.api;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * What is proven of an unfinished count: {@code lower ≤ answer ≤ upper}. Without weights both are
 * whole numbers with the denominator 1. Huge bounds keep only their leading digits, rounded
 * outward.
 *
 * @param satisfiable whether a model has been found; if not, there may still be one
 * @param estimation what sampling adds without proof, always within the bounds
 */
public record Bounds(Rational lower, Rational upper, boolean satisfiable, Estimation estimation) {

  /** Up to this many bits, a product of fractions is kept exact. */
  private static final int EXACT_BITS = 512;

  public Bounds {
    estimation = estimation.within(lower, upper);
  }

  public Bounds(Rational lower, Rational upper, boolean satisfiable) {
    this(lower, upper, satisfiable, Estimation.NONE);
  }

  /** What holds of any formula with this many variables. It takes one pass over the weights. */
  public static Bounds trivial(Formula formula, Question question) {
    Map<Rational, Integer> powers = new HashMap<>(Map.of(question.factor().abs(), 1));
    boolean signed = isSigned(question.defaultWeight()) || question.factor().signum() < 0;
    int unlisted = formula.ownVariables();
    if (question.type().isProjected()) {
      unlisted = (int) question.shown().stream().filter(v -> v <= formula.ownVariables()).count();
    }
    for (Map.Entry<Integer, Weight> entry : question.weights().entrySet()) {
      if (entry.getKey() <= formula.ownVariables() && question.isShown(entry.getKey())) {
        powers.merge(magnitude(entry.getValue()), 1, Integer::sum);
        signed |= isSigned(entry.getValue());
        unlisted--;
      }
    }
    powers.merge(magnitude(question.defaultWeight()), unlisted, Integer::sum);
    Rational all = atLeastTheProduct(powers);
    return new Bounds(signed ? all.negate() : Rational.ZERO, all, false);
  }

  /** These bounds, cut down to other proven ones. */
  public Bounds within(Bounds other) {
    return new Bounds(
        lower.compareTo(other.lower) > 0 ? lower : other.lower,
        upper.compareTo(other.upper) < 0 ? upper : other.upper,
        satisfiable,
        estimation);
  }

  private static Rational atLeastTheProduct(Map<Rational, Integer> powers) {
    long bits = 0;
    Rational exact = Rational.ONE;
    RoundedBound rounded = RoundedBound.above(BigInteger.ONE);
    for (Map.Entry<Rational, Integer> power : powers.entrySet()) {
      Rational base = power.getKey();
      int exponent = power.getValue();
      bits +=
          (long) exponent
              * (base.numerator().multiply(base.denominator()).max(BigInteger.ONE).bitLength() - 1);
      exact = bits <= EXACT_BITS ? exact.multiply(base.pow(exponent)) : exact;
      rounded = rounded.times(RoundedBound.above(BigInteger.ONE).times(base).pow(exponent));
    }
    return bits <= EXACT_BITS ? exact : rounded.toRational();
  }

  private static boolean isSigned(Weight weight) {
    return weight.positive().signum() < 0 || weight.negative().signum() < 0;
  }

  private static Rational magnitude(Weight weight) {
    return weight.positive().abs().add(weight.negative().abs());
  }
}
