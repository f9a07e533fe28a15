package dev.cnflens.ide.numbers;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.ide.numbers.Ratio.Rounded;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Short forms for people to read. Whatever is rounded says so, with {@code ≈} or {@code >}. */
public final class HumanNumbers {
  private static final int FULL_DIGITS = 15;
  private static final BigInteger FULL_LIMIT = BigInteger.TEN.pow(FULL_DIGITS);
  private static final int SHORT_DIGITS = 3;
  private static final int SAMPLED_DIGITS = 2;
  private static final int VALUE_DIGITS = 6;
  private static final int SMALLEST_PLAIN_EXPONENT = -5;
  private static final int LARGEST_DENOMINATOR_BITS = 30;
  private static final BigInteger HUNDRED = BigInteger.valueOf(100);
  private static final BigInteger LARGE_FACTOR = BigInteger.valueOf(1000);

  private HumanNumbers() {}

  /** Whether {@link #count} shows every digit. */
  public static boolean isShownInFull(BigInteger count) {
    return count.abs().compareTo(FULL_LIMIT) < 0;
  }

  /** {@code 274}, or past 15 digits {@code ≈ 5.43×10^217}. */
  public static String count(BigInteger count) {
    return isShownInFull(count)
        ? signed(count.toString())
        : "≈ " + scientific(Ratio.of(count).round(SHORT_DIGITS).value());
  }

  /** A count with its noun: {@code 1 model}, {@code 11 models}. */
  public static String count(BigInteger count, String noun) {
    return count(count) + " " + noun + (count.equals(BigInteger.ONE) ? "" : "s");
  }

  public static String count(long count, String noun) {
    return count(BigInteger.valueOf(count), noun);
  }

  /** Any answer: a whole one as a count, another as {@code 2.8} or {@code ≈ 1.24471×10^-21}. */
  public static String value(Rational value) {
    Ratio ratio = Ratio.of(value);
    if (ratio.isWhole()) {
      return count(ratio.numerator());
    }
    Rounded full = ratio.round(FULL_DIGITS);
    return marked(full.exact() ? full : ratio.round(VALUE_DIGITS));
  }

  /** A number that is at most {@code bound}, so it stays true after {@code ≥}. */
  public static String lowerBound(Rational bound) {
    return bound(Ratio.of(bound), RoundingMode.FLOOR);
  }

  /** A number that is at least {@code bound}, so it stays true after {@code ≤}. */
  public static String upperBound(Rational bound) {
    return bound(Ratio.of(bound), RoundingMode.CEILING);
  }

  /** A sampled number, to two digits: {@code 8.1×10^454}, {@code 330000}. */
  public static String sampled(Rational number, RoundingMode mode) {
    return decimal(new Rounded(Ratio.of(number).round(SAMPLED_DIGITS, mode).value(), false));
  }

  /** Rounded outward, with a power of ten that both ends share once: {@code 6.2 to 9.5×10^454}. */
  public static String sampledRange(Rational low, Rational high) {
    String from = sampled(low, RoundingMode.FLOOR);
    String to = sampled(high, RoundingMode.CEILING);
    int power = from.indexOf('×');
    boolean shared = power >= 0 && to.endsWith(from.substring(power));
    return (shared ? from.substring(0, power) : from) + " to " + to;
  }

  /**
   * {@code 11/64 ≈ 0.172}, {@code 3/8 = 0.375}, {@code ≈ 3.10×10^-4567} or {@code ≈ 1 −
   * 7.89×10^-31}. Only a degree of exactly 0 or 1 reads so.
   */
  public static String degree(BigInteger models, int variables) {
    Ratio degree = Ratio.degree(models, variables);
    if (models.signum() == 0 || models.equals(degree.denominator())) {
      return fraction(models, variables);
    }
    Rounded rounded = degree.round(SHORT_DIGITS);
    String decimal = decimal(rounded);
    if (rounded.value().compareTo(BigDecimal.ONE) == 0) {
      BigInteger falsifying = degree.denominator().subtract(models);
      decimal = "1 − " + decimal(Ratio.degree(falsifying, variables).round(SHORT_DIGITS));
    }
    String reading = (rounded.exact() ? "= " : "≈ ") + decimal;
    return hasShortFraction(models, variables)
        ? fraction(models, variables) + " " + reading
        : reading;
  }

  /** models / 2^variables in lowest terms, such as {@code 3/8}; if that is long, as a degree. */
  public static String fraction(BigInteger models, int variables) {
    return hasShortFraction(models, variables)
        ? MachineNumbers.fraction(models, variables)
        : degree(models, variables);
  }

  /** {@code 25%}, {@code ≈ 17.2%} or {@code > 99.9%}. The whole must not be 0. */
  public static String share(BigInteger part, BigInteger whole) {
    Rounded percent = Ratio.of(part.multiply(HUNDRED), whole).round(SHORT_DIGITS);
    boolean nearlyAll =
        percent.value().compareTo(new BigDecimal(HUNDRED)) == 0
            && part.abs().compareTo(whole.abs()) < 0;
    return nearlyAll ? "> 99.9%" : marked(percent) + "%";
  }

  /** As {@link #share}, but without the percent sign below one in a million. */
  public static String probability(Rational part, Rational whole) {
    Rational ratio = part.divide(whole);
    return ratio.signum() > 0 && ratio.compareTo(Rational.of(1, 1_000_000)) < 0
        ? marked(Ratio.of(ratio).round(SHORT_DIGITS))
        : share(part, whole);
  }

  public static String share(Rational part, Rational whole) {
    return share(
        part.numerator().multiply(whole.denominator()),
        part.denominator().multiply(whole.numerator()));
  }

  /** The share of all 2^variables assignments. */
  public static String shareOfAll(BigInteger assignments, int variables) {
    return share(assignments, BigInteger.ONE.shiftLeft(variables));
  }

  /**
   * {@code −25%}, {@code ≈ +33.3%}, {@code ±0%} or {@code up from 0}; from a factor of 1,000 on,
   * {@code ×1024} or {@code ÷1024}.
   */
  public static String change(Rational before, Rational after) {
    Ratio old = Ratio.of(before);
    Ratio now = Ratio.of(after);
    return change(
        old.numerator().multiply(now.denominator()), now.numerator().multiply(old.denominator()));
  }

  public static String change(BigInteger before, BigInteger after) {
    BigInteger difference = after.subtract(before);
    if (difference.signum() == 0) {
      return "±0%";
    }
    if (before.signum() == 0) {
      return after.signum() > 0 ? "up from 0" : "down from 0";
    }
    if (before.signum() > 0 && after.compareTo(before.multiply(LARGE_FACTOR)) >= 0) {
      return factor("×", new Ratio(after, before));
    }
    if (after.signum() > 0 && before.compareTo(after.multiply(LARGE_FACTOR)) >= 0) {
      return factor("÷", new Ratio(before, after));
    }
    Rounded percent = new Ratio(difference.multiply(HUNDRED), before.abs()).round(SHORT_DIGITS);
    return mark(percent) + (difference.signum() > 0 ? "+" : "") + decimal(percent) + "%";
  }

  private static String factor(String operator, Ratio ratio) {
    Rounded factor = ratio.round(SHORT_DIGITS + 1);
    return mark(factor) + operator + decimal(factor);
  }

  private static boolean hasShortFraction(BigInteger models, int variables) {
    return models.signum() == 0 || variables - models.getLowestSetBit() <= LARGEST_DENOMINATOR_BITS;
  }

  private static String bound(Ratio bound, RoundingMode outward) {
    return bound.isWhole() && isShownInFull(bound.numerator())
        ? count(bound.numerator())
        : decimal(bound.round(SHORT_DIGITS, outward));
  }

  private static String marked(Rounded rounded) {
    return mark(rounded) + decimal(rounded);
  }

  private static String mark(Rounded rounded) {
    return rounded.exact() ? "" : "≈ ";
  }

  private static String decimal(Rounded rounded) {
    BigDecimal value = rounded.exact() ? rounded.value().stripTrailingZeros() : rounded.value();
    int exponent = Ratio.exponent(value);
    int plainDigits = rounded.exact() ? FULL_DIGITS : VALUE_DIGITS;
    return exponent >= SMALLEST_PLAIN_EXPONENT && exponent < plainDigits
        ? signed(value.toPlainString())
        : scientific(value);
  }

  private static String scientific(BigDecimal value) {
    return signed(Ratio.mantissa(value).toPlainString()) + "×10^" + Ratio.exponent(value);
  }

  private static String signed(String number) {
    return number.replace('-', '−');
  }
}
