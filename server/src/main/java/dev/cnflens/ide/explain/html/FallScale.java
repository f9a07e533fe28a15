package dev.cnflens.ide.explain.html;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * The vertical scale of the plot, chosen so that the fall can be seen whether it is slight or
 * steep.
 *
 * @param fewest the fewest models above 0 that a bar stands for
 */
record FallScale(Kind kind, BigInteger all, BigInteger fewest) {
  private static final double SLIGHT_FALL = 0.05;
  private static final double STEEP_FALL = 0.99;

  /** Where the lowest bar ends when the axis does not start at 0. */
  private static final double LOWEST_DROP = 0.9;

  private static final int DOUBLE_BITS = 53;

  enum Kind {
    LINEAR,
    LOGARITHMIC,
    MAGNIFIED
  }

  static FallScale of(BigInteger all, List<BigInteger> modelsLeft) {
    BigInteger fewest =
        modelsLeft.stream().filter(m -> m.signum() > 0).min(Comparator.naturalOrder()).orElse(all);
    double fall = 1 - ratio(fewest, all);
    boolean slight =
        fall < SLIGHT_FALL && !fewest.equals(all) && !modelsLeft.contains(BigInteger.ZERO);
    Kind otherwise = fall > STEEP_FALL ? Kind.LOGARITHMIC : Kind.LINEAR;
    return new FallScale(slight ? Kind.MAGNIFIED : otherwise, all, fewest);
  }

  /** From 0 at the top of the plot to 1 at its axis. */
  double drop(BigInteger models) {
    if (models.signum() == 0) {
      return 1;
    }
    return switch (kind) {
      case LINEAR -> 1 - ratio(models, all);
      case LOGARITHMIC -> LOWEST_DROP * (log(all) - log(models)) / (log(all) - log(fewest));
      case MAGNIFIED -> LOWEST_DROP * ratio(all.subtract(models), all.subtract(fewest));
    };
  }

  /** The end of the plot's caption. */
  String remark() {
    return switch (kind) {
      case LINEAR -> ".";
      case LOGARITHMIC -> ", on a logarithmic scale.";
      case MAGNIFIED -> ". The fall is slight, so only the tops of the bars are shown.";
    };
  }

  private static double ratio(BigInteger part, BigInteger whole) {
    return Math.exp(log(part) - log(whole));
  }

  /** The natural logarithm of a number of any size. */
  private static double log(BigInteger number) {
    int dropped = Math.max(0, number.bitLength() - DOUBLE_BITS);
    return Math.log(number.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
  }
}
