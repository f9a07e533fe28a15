package dev.cnflens.ide.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RatioTest {
  @Test
  void roundsAsAFullDivisionDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 1500; round++) {
      BigInteger numerator = term(random);
      check(
          random.nextBoolean() ? numerator : numerator.negate(),
          term(random),
          1 + random.nextInt(40));
    }
  }

  /** Half of the terms lie on or next to a short decimal, where an estimate cannot decide. */
  private static BigInteger term(Random random) {
    int size = random.nextInt(random.nextBoolean() ? 20 : 3000);
    return random.nextBoolean()
        ? new BigInteger(3 * size + 1, random).add(BigInteger.ONE)
        : BigInteger.TEN
            .pow(size)
            .multiply(BigInteger.valueOf(2 + random.nextInt(20)))
            .add(BigInteger.valueOf(random.nextInt(3) - 1));
  }

  private static void check(BigInteger numerator, BigInteger denominator, int digits) {
    BigDecimal dividend = new BigDecimal(numerator);
    BigDecimal divisor = new BigDecimal(denominator);
    for (RoundingMode mode :
        List.of(RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.CEILING)) {
      BigDecimal expected = dividend.divide(divisor, new MathContext(digits, mode));
      Ratio.Rounded actual = new Ratio(numerator, denominator).round(digits, mode);
      assertEquals(expected.stripTrailingZeros(), actual.value().stripTrailingZeros());
      assertEquals(expected.multiply(divisor).compareTo(dividend) == 0, actual.exact());
    }
  }
}
