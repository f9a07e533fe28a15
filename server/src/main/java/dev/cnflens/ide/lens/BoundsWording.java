package dev.cnflens.ide.lens;

import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Puts an unfinished count into words. It gets one range: that of its estimate if it has one, and
 * otherwise its proven bounds.
 */
public final class BoundsWording {
  private BoundsWording() {}

  /** Never to be shown without its {@link #kind}. */
  public static String number(Bounds bounds) {
    return bounds
        .estimation()
        .estimate()
        .map(estimate -> "about " + HumanNumbers.sampled(estimate.value(), RoundingMode.HALF_EVEN))
        .orElseGet(() -> proven(bounds));
  }

  /** What kind of number it is. */
  public static String kind(Bounds bounds) {
    return bounds.estimation().estimate().isPresent() ? "estimate" : "bounds";
  }

  /** Its {@link #kind}, and what else is known. */
  public static List<String> remarks(Bounds bounds) {
    Optional<Estimate> estimate = bounds.estimation().estimate();
    if (estimate.isPresent()) {
      return List.of(
          "estimate", HumanNumbers.sampledRange(estimate.get().low(), estimate.get().high()));
    }
    List<String> remarks = new ArrayList<>(List.of("bounds"));
    bounds
        .estimation()
        .likelyLower()
        .map(bound -> HumanNumbers.sampled(bound, RoundingMode.FLOOR))
        .ifPresent(bound -> remarks.add("≥ " + bound + " with 99% confidence"));
    if (bounds.satisfiable()) {
      remarks.add("satisfiable");
    }
    return remarks;
  }

  public static Optional<String> explanation(Bounds bounds) {
    return bounds
        .estimation()
        .estimate()
        .map(
            estimate ->
                "The estimate's range " + Estimate.MEANING + ". Proven: " + proven(bounds) + ".");
  }

  private static String proven(Bounds bounds) {
    return "≥ "
        + HumanNumbers.lowerBound(bounds.lower())
        + ", ≤ "
        + HumanNumbers.upperBound(bounds.upper());
  }
}
