package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks the early decisions of one component's paths at which belief propagation is confident. A
 * <em>detour</em> is the branch that it rules out. Most of the models can lie behind one, and
 * samples that never go there agree with each other and are far too low.
 *
 * <p>So each detour in turn gets an even chance, and from then on a chance in proportion to the
 * models found behind it. The chances depend only on the past, which keeps the samples unbiased.
 */
final class Detours {
  /** A branch with a lower chance than this is a detour. */
  static final double UNLIKELY = 0.05;

  /** Only so many of a path's detours are watched. Later ones have less behind them. */
  private static final int WATCHED = 32;

  private static final double EXPLORING_CHANCE = 0.5;
  private static final double HIGHEST_CHANCE = 0.8;

  /** So many paths after a discovery may all hold a trial. Later, one in so many may. */
  private static final int EAGER_PATHS = 64;

  private static final int PATHS_PER_LATER_TRIAL = 4;

  /** After so many paths, each detour is due for another trial. */
  private static final int PATHS_PER_TRIAL = 500;

  /** A detour with this part of the models behind it shows that the samples so far were blind. */
  private static final double DISCOVERY = 0.7;

  /** Behind a detour with this part of the models, later ones may be put on trial. */
  private static final double WORTHWHILE = 0.1;

  /** What the paths that took one detour have found. */
  private static final class Detour {
    double logSum = ZERO;
    int taken;

    /** The number of paths after which it is due for a trial. */
    long dueAt;

    boolean isDiscovered;
  }

  private record Taken(Detour detour, double chance) {}

  /** By the literal that leads into it. */
  private final Map<Integer, Detour> detours = new HashMap<>();

  // The weights of the paths, scaled up by each discovery.
  private double logSum = ZERO;
  private double logSumOfSquares = ZERO;
  private long paths;

  private long eagerUntil = EAGER_PATHS;
  private int discoveries;

  // Of the path under way.
  private final List<Taken> taken = new ArrayList<>();
  private int passed;
  private boolean mayExplore;

  private final int watched;

  Detours() {
    this(WATCHED);
  }

  private Detours(int watched) {
    this.watched = watched;
  }

  /** For paths that are too few to spend any on trials. */
  static Detours unwatched() {
    return new Detours(0);
  }

  /** Rises whenever the samples so far prove to have overlooked many models. */
  int discoveries() {
    return discoveries;
  }

  void beginPath() {
    taken.clear();
    passed = 0;
    mayExplore = paths < eagerUntil || paths % PATHS_PER_LATER_TRIAL == 0;
  }

  /** The least chance that a detour should have. */
  double floor(int literal) {
    if (passed >= watched) {
      return 0;
    }
    Detour detour = detours.computeIfAbsent(literal, any -> new Detour());
    double earned = HIGHEST_CHANCE * share(detour);
    return isOnTrial(detour) ? Math.max(EXPLORING_CHANCE, earned) : earned;
  }

  /**
   * Notes that a path had a real choice at the detour whose floor it has just asked for.
   *
   * @param chance the probability with which it would take the detour
   */
  void pass(int literal, boolean isTaken, double chance) {
    Detour detour = passed++ < watched ? detours.get(literal) : null;
    if (detour == null) {
      return;
    }
    boolean isOnTrial = isOnTrial(detour);
    if (isTaken) {
      taken.add(new Taken(detour, chance));
      detour.dueAt = isOnTrial ? paths + PATHS_PER_TRIAL : detour.dueAt;
    }
    // A trial after a poor detour would say nothing.
    mayExplore &= !isOnTrial && (!isTaken || share(detour) >= WORTHWHILE);
  }

  void endPath(double logWeight) {
    double logDiscovered = ZERO;
    for (Taken step : taken) {
      Detour detour = step.detour();
      double logBehind = logWeight + Math.log(step.chance());
      detour.taken++;
      detour.logSum = LogWeights.sum(detour.logSum, logBehind);
      if (!detour.isDiscovered && isConvincing(detour)) {
        detour.isDiscovered = true;
        logDiscovered = Math.max(logDiscovered, logBehind);
      }
    }
    if (logDiscovered == ZERO) {
      add(logWeight);
    } else {
      discover(logDiscovered);
    }
  }

  /** Behind a discovered detour, the others may lead somewhere else, so all are due again. */
  private void discover(double logBehind) {
    discoveries++;
    detours.values().forEach(detour -> detour.dueAt = 0);
    eagerUntil = paths + EAGER_PATHS;
    double logGrowth = Math.max(0, logBehind - logMean());
    logSum += logGrowth;
    logSumOfSquares += 2 * logGrowth;
  }

  private void add(double logWeight) {
    paths++;
    logSum = LogWeights.sum(logSum, logWeight);
    logSumOfSquares = LogWeights.sum(logSumOfSquares, 2 * logWeight);
  }

  private double logMean() {
    return logSum - Math.log((double) paths);
  }

  private boolean isOnTrial(Detour detour) {
    return mayExplore && paths >= detour.dueAt && share(detour) < WORTHWHILE;
  }

  /** The part of the models that seems to lie behind a detour. */
  private double share(Detour detour) {
    return detour.logSum == ZERO || logSum == ZERO
        ? 0
        : Math.min(1, Math.exp(detour.logSum - logMean()) / detour.taken);
  }

  /**
   * Whether a detour's share is large beyond doubt. Where a few paths carry most of the weight, a
   * heavy one that happens to take it says little, so the weight of such a path counts against it.
   */
  private boolean isConvincing(Detour detour) {
    double logExpected =
        LogWeights.sum(logMean() + Math.log(detour.taken), logSumOfSquares - logSum);
    return logSum != ZERO && Math.exp(detour.logSum - logExpected) >= DISCOVERY;
  }
}
