package dev.cnflens.count.estimate;

import dev.cnflens.sat.Literals;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The distribution from which one component's paths are drawn: a mixture of proposals that trust
 * belief propagation fully, partly and not at all.
 *
 * <p>A path is drawn from one proposal and weighed by its probability under the whole mixture. So
 * where the beliefs are confident and wrong, the other proposals still reach the models that they
 * overlook, and keep the weights moderate. The first path favours full trust, and then the shares
 * move towards the proposals that best explain the heavy samples.
 */
final class Mixture {
  private static final double[] TRUST = {1, 0.7, 0.35, 0};
  private static final double LEAST_SHARE = 0.08;

  /** Probabilities have a floor, at which a path takes about so many very unlikely branches. */
  private static final double UNLIKELY_BRANCHES_PER_PATH = 0.3;

  private static final double HIGHEST_FLOOR = 0.1;

  /** By proposal: the log of the sample weights so far that it explains. */
  private final double[] credit = new double[TRUST.length];

  /** By proposal: its share times the probability that it gives to the path so far, as a log. */
  private final double[] logDensities = new double[TRUST.length];

  private final double[] chances = new double[TRUST.length];
  private final Detours detours;
  private double meanDecisions;
  private int decisions;
  private int drawn;

  /** The detour at the last decision, if it has one, and whether that makes the literal true. */
  private int detour;

  private boolean detourIsTrue;

  Mixture(Root root, Detours detours) {
    this.detours = detours;
    meanDecisions = root.component.variables.length / 4.0;
    Arrays.fill(credit, LogWeights.ZERO);
  }

  void beginPath(SplittableRandom random) {
    double total = LogWeights.sum(credit);
    double point = random.nextDouble();
    for (int proposal = 0; proposal < TRUST.length; proposal++) {
      double earned =
          Double.isInfinite(total) ? (proposal == 0 ? 1 : 0) : Math.exp(credit[proposal] - total);
      double share = LEAST_SHARE + (1 - TRUST.length * LEAST_SHARE) * earned;
      logDensities[proposal] = Math.log(share);
      drawn = point >= 0 ? proposal : drawn;
      point -= share;
    }
    decisions = 0;
    detours.beginPath();
  }

  /**
   * The probability with which this path makes a literal true.
   *
   * @param weighed the literal's log odds by its weights alone
   * @param believed its log odds by belief propagation
   */
  double chance(int literal, double weighed, double believed) {
    double floor = Math.min(HIGHEST_FLOOR, UNLIKELY_BRANCHES_PER_PATH / meanDecisions);
    boolean isConfident = logistic(-Math.abs(believed)) < Detours.UNLIKELY;
    detourIsTrue = believed < 0;
    detour = !isConfident ? Literals.NONE : detourIsTrue ? literal : Literals.not(literal);
    double detourFloor = isConfident ? Math.max(floor, detours.floor(detour)) : floor;
    double least = detourIsTrue ? detourFloor : floor;
    double most = 1 - (detourIsTrue ? floor : detourFloor);
    for (int proposal = 0; proposal < TRUST.length; proposal++) {
      double logOdds = weighed + TRUST[proposal] * (believed - weighed);
      chances[proposal] = Math.max(least, Math.min(most, logistic(logOdds)));
    }
    return chances[drawn];
  }

  /**
   * Notes the value that chance gave to the last literal asked about. A forced one is no choice.
   */
  void choose(boolean value) {
    for (int proposal = 0; proposal < TRUST.length; proposal++) {
      logDensities[proposal] += Math.log(value ? chances[proposal] : 1 - chances[proposal]);
    }
    decisions++;
    if (detour != Literals.NONE) {
      detours.pass(
          detour, value == detourIsTrue, detourIsTrue ? chances[drawn] : 1 - chances[drawn]);
    }
  }

  /** Turns the log count of the models at the path's end into the sample's log weight. */
  double endPath(double logCount) {
    double logProbability = LogWeights.sum(logDensities);
    assert logProbability < 1e-9 : "a path has a probability above 1";
    double logWeight = logCount - logProbability;
    for (int proposal = 0; proposal < TRUST.length; proposal++) {
      double explained = logWeight + logDensities[proposal] - logProbability;
      credit[proposal] = LogWeights.sum(credit[proposal], explained);
    }
    meanDecisions += 0.3 * (decisions + 1 - meanDecisions);
    detours.endPath(logWeight);
    return logWeight;
  }

  private static double logistic(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
