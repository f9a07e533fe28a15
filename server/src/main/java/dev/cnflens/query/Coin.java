package dev.cnflens.query;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Weight;
import java.math.BigInteger;
import java.util.random.RandomGenerator;

/**
 * A biased coin whose probability is an exact fraction. A toss compares a random number in [0, 1)
 * with that fraction 63 bits at a time, so it nearly always takes one random long.
 */
public final class Coin {
  private static final int BITS = Long.SIZE - 1;
  private static final Coin FAIR = new Coin(BigInteger.ONE, BigInteger.TWO);

  private final BigInteger heads;
  private final BigInteger all;

  /** The probability's leading bits, unsigned. */
  private final long threshold;

  /** Shows heads with the probability heads / all, which lies from 0 to 1. */
  public Coin(BigInteger heads, BigInteger all) {
    assert heads.signum() >= 0 && all.signum() > 0 && heads.compareTo(all) <= 0;
    this.heads = heads;
    this.all = all;
    threshold = heads.shiftLeft(BITS).divide(all).longValue();
  }

  /** Shows heads for a variable's positive literal. Before: no weight is below 0, one is above. */
  public static Coin of(Weight weight) {
    return weight.positive().equals(weight.negative())
        ? FAIR
        : between(weight.positive(), weight.negative());
  }

  /** Shows heads and tails in proportion to two numbers. */
  public static Coin between(Rational heads, Rational tails) {
    BigInteger scaledHeads = heads.numerator().multiply(tails.denominator());
    return new Coin(scaledHeads, scaledHeads.add(tails.numerator().multiply(heads.denominator())));
  }

  /** Whether it shows heads. */
  public boolean toss(RandomGenerator random) {
    int order = Long.compareUnsigned(random.nextLong() >>> 1, threshold);
    return order == 0 ? new Coin(heads.shiftLeft(BITS).mod(all), all).toss(random) : order < 0;
  }
}
