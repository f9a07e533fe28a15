package dev.cnflens.benchmark;

import java.util.List;

/** Summaries of measurements. Of none, each is NaN. */
final class Statistics {
  private Statistics() {}

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static double median(List<Double> values) {
    return percentile(values, 50);
  }

  /** By nearest rank: the least value that this share of the values do not exceed. */
  static double percentile(List<Double> values, int percent) {
    int rank = (values.size() * percent + 99) / 100;
    return values.stream().sorted().skip(Math.max(0, rank - 1)).findFirst().orElse(Double.NaN);
  }

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }
}
