package dev.cnflens.count.problem;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** What turns the engine's integer into the answer. It is reduced only once, at the end. */
public record Scale(BigInteger numerator, BigInteger denominator) {

  public BigFraction apply(BigInteger count) {
    BigInteger scaled = numerator.multiply(count);
    return denominator.equals(BigInteger.ONE)
        ? BigFraction.of(scaled)
        : BigFraction.of(scaled, denominator);
  }
}
