package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A lower bound that holds with 99% confidence, however poor the samples are and whenever they
 * stop. It needs only that no sample is negative or has an expectation above the count.
 *
 * <p>To test a value z, bet a fixed part s of one's wealth on each sample w, which multiplies the
 * wealth by 1 − s + s·w/z. If the count is at most z, no bet is favourable, and by Markov's
 * inequality for martingales the wealth ever grows a hundredfold with probability at most 1%. The
 * bound is the largest z at which it has. The first wealth is divided among several stakes.
 */
final class LikelyLowerBound {
  private static final double[] STAKES = {0.5, 0.1, 0.02, 0.004, 0.0008};
  private static final double LOG_GOAL = Math.log(100.0 * STAKES.length);

  /** Log weights are rounded down to multiples of one over this, which only lowers the bound. */
  private static final int RESOLUTION = 32;

  /** Samples lighter than the heaviest by more than this logarithm are taken as 0. */
  private static final int SPAN = 30;

  private static final int BISECTIONS = 12;

  private final NavigableMap<Long, Integer> histogram = new TreeMap<>();
  private long samples;

  void add(double logWeight) {
    assert logWeight < Double.POSITIVE_INFINITY : "a weight is a finite number of at least 0";
    samples++;
    if (logWeight != ZERO) {
      histogram.merge((long) Math.floor(logWeight * RESOLUTION), 1, Integer::sum);
      histogram.headMap(histogram.lastKey() - SPAN * RESOLUTION).clear();
    }
  }

  /** The bound's logarithm. */
  double log() {
    if (histogram.isEmpty()) {
      return ZERO;
    }
    double high = (double) histogram.lastKey() / RESOLUTION;
    double low = high - SPAN;
    if (!isRefuted(low)) {
      return ZERO;
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (isRefuted(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isRefuted(double logValue) {
    double[] logWealth = new double[STAKES.length];
    long zeros = samples;
    for (Map.Entry<Long, Integer> bar : histogram.entrySet()) {
      double ratio = Math.exp((double) bar.getKey() / RESOLUTION - logValue);
      zeros -= bar.getValue();
      for (int i = 0; i < STAKES.length; i++) {
        logWealth[i] += bar.getValue() * Math.log(1 + STAKES[i] * (ratio - 1));
      }
    }
    for (int i = 0; i < STAKES.length; i++) {
      logWealth[i] += zeros * Math.log1p(-STAKES[i]);
    }
    return LogWeights.sum(logWealth) >= LOG_GOAL;
  }
}
