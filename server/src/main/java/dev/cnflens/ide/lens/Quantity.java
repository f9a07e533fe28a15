package dev.cnflens.ide.lens;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.ide.numbers.MachineNumbers;
import java.math.BigInteger;

/** A number that a lens shows, drawn from a count over some number of variables. */
public enum Quantity {
  SAT,
  FAL,
  DEGREE,
  /** The answer to the file's own question. */
  VALUE;

  /** With every digit, or with as many as scripts get of a number that is not whole. */
  public String digits(Outcome.Exact count, int variables) {
    return switch (this) {
      case SAT, VALUE -> MachineNumbers.value(count.value());
      case FAL -> complement(count.value(), variables).toString();
      case DEGREE -> MachineNumbers.degree(count.models(), variables);
    };
  }

  String abridged(Outcome.Exact count, int variables) {
    return switch (this) {
      case SAT, VALUE -> HumanNumbers.value(count.value());
      case FAL -> HumanNumbers.count(complement(count.value(), variables));
      case DEGREE -> HumanNumbers.degree(count.models(), variables);
    };
  }

  /** Whether it is a count's own answer, from which the other quantities follow. */
  public boolean isAnswer() {
    return this == SAT || this == VALUE;
  }

  /** What can be said without the exact count. Only an answer gets a range. */
  String approximate(Bounds bounds, int variables) {
    return switch (this) {
      case SAT, VALUE -> BoundsWording.number(bounds);
      case FAL -> "2^" + variables + " − #SAT";
      case DEGREE -> "#SAT / 2^" + variables;
    };
  }

  private static BigInteger complement(Rational models, int variables) {
    return BigInteger.ONE.shiftLeft(variables).subtract(models.numerator());
  }
}
