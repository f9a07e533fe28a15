package dev.cnflens.ide.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.ide.numbers.SimpleParts.SimplePart;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimplePartsTest {
  @Test
  void aSimpleFractionHasItsDigitsAndItsNeighbourIsNone() {
    Random random = new Random(23);
    for (int round = 0; round < 2000; round++) {
      int denominator = 1 + (random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
      int numerator = 1 + random.nextInt(denominator);
      BigInteger unit = new BigInteger(400, random).setBit(400);
      BigInteger part = unit.multiply(BigInteger.valueOf(numerator));
      SimpleParts parts = new SimpleParts(unit.multiply(BigInteger.valueOf(denominator)));
      SimplePart found = parts.of(part).orElseThrow();
      assertEquals(part.toString(), found.digits());
      assertEquals((long) numerator * found.denominator(), (long) denominator * found.numerator());
      assertEquals(Optional.empty(), parts.of(part.subtract(BigInteger.ONE)));
    }
  }
}
