package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** The mean and the spread of the weights of one component's paths. */
final class Tally {
  private static final int MANY_PATHS = 30;
  private static final double FEW_DEAD_ENDS = 0.05;

  /** The {@link Root#discoveryCount} that all its paths have profited from. */
  final int discoveries;

  private final Set<BitSet> distinctEnds = new HashSet<>();
  private long samples;
  private long deadEnds;
  private double logSum = ZERO;
  private double logSumOfSquares = ZERO;

  // By side of the root: the weight of the paths that exclude it, and their number.
  private final double[] excludingWeight;
  private final int[] excludingPaths;

  /** The log of the unit of those weights, which is the heaviest path's. */
  private double logUnit = ZERO;

  Tally(Root root) {
    discoveries = root.discoveryCount();
    excludingWeight = new double[root.sides()];
    excludingPaths = new int[root.sides()];
  }

  void add(SampledPath path) {
    assert path.logWeight >= path.logCount - 1e-6 : "a weight is a count over a probability";
    samples++;
    deadEnds += path.logWeight == ZERO ? 1 : 0;
    logSum = LogWeights.sum(logSum, path.logWeight);
    logSumOfSquares = LogWeights.sum(logSumOfSquares, 2 * path.logWeight);
    if (path.logWeight != ZERO && distinctEnds.size() < MANY_PATHS) {
      distinctEnds.add(path.excluded);
    }
    if (path.logWeight > logUnit) {
      double shrink = Math.exp(logUnit - path.logWeight);
      Arrays.setAll(excludingWeight, side -> shrink * excludingWeight[side]);
      logUnit = path.logWeight;
    }
    double weight = Math.exp(path.logWeight - logUnit);
    for (int side = path.excluded.nextSetBit(0);
        side >= 0;
        side = path.excluded.nextSetBit(side + 1)) {
      excludingWeight[side] += weight;
      excludingPaths[side]++;
    }
  }

  /** The part of the weight whose paths do not exclude a side. Needs a path that has a model. */
  double shareAllowing(int side) {
    return Math.max(0, 1 - excludingWeight[side] * Math.exp(logUnit - logSum));
  }

  /** The part of the paths with a model that do not exclude a side, as if one more did not. */
  double frequency(int side) {
    return 1 - excludingPaths[side] / (samples - deadEnds + 1.0);
  }

  double logMean() {
    return samples == 0 ? ZERO : logSum - Math.log((double) samples);
  }

  /** The variance of the mean, over its square. Needs a path that has reached a model. */
  double relativeVariance() {
    return Math.max(0, 1 / kishSize() - 1.0 / samples);
  }

  /**
   * How many equal weights these are worth. Where paths either die or reach the same few models,
   * their agreement says nothing of the models that hide among the dead ends, so repeats do not
   * count.
   */
  double effectiveSize() {
    boolean repeats = distinctEnds.size() < MANY_PATHS && deadEnds > FEW_DEAD_ENDS * samples;
    return repeats ? Math.min(kishSize(), distinctEnds.size() / 2.0) : kishSize();
  }

  private double kishSize() {
    return logSum == ZERO ? 0 : Math.exp(2 * logSum - logSumOfSquares);
  }
}
