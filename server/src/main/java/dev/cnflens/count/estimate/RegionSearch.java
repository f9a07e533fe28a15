package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.estimate.Region.Anchor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Looks for models of one root that a series of samples has missed. Samples that all miss a region
 * agree with each other however rich it is, so this enters regions by other routes, and samples
 * each by itself:
 *
 * <ul>
 *   <li>It builds an extreme model, such as the one with all variables true that can be, and lets
 *       the beliefs settle near it. If they settle on a literal that the samples lack, that literal
 *       marks a region.
 *   <li>It assumes a literal that the samples have seldom made true, those in many factors first.
 * </ul>
 *
 * <p>The first finds a second mode, such as that of variables which are costly alone and rewarding
 * together. The second finds a switch that earlier decisions nearly always set the poorer way. Once
 * a neglected region is confirmed, the samples so far are discarded, and most new ones begin by
 * entering it. If the search still contradicts them after a few such discoveries, no range is
 * shown.
 */
final class RegionSearch {
  /** A strong pull leaves any fixed point, and a weak one does not freeze the beliefs. */
  private static final double[] PULLS = {1e9, 30};

  /** A literal is rare if at most this part of the paths allow it. */
  private static final double RARE = 0.03;

  /** Beliefs have settled elsewhere if they give a literal this much more than the samples do. */
  private static final double DIFFERENT = 0.3;

  /** A region may hold so many times its share of the samples by chance. */
  private static final double TOLERANCE = 4;

  /** Even one that no sample has entered may hold this part of an effective sample. */
  private static final double UNSEEN_SAMPLES = 0.2;

  /** A region is neglected if its share exceeds the part of the paths that enter it by this. */
  private static final double NEGLECTED = 0.25;

  /** A discovery needs so many paths in its region, and none of them may be all of its weight. */
  private static final int CONFIRMING_PATHS = 8;

  private static final double HEAVIEST_PART = 0.9;

  /** Which value an extreme model prefers for each variable. */
  private enum Phase {
    OPPOSITE_OF_SAMPLES,
    TRUE,
    FALSE,
    HEAVIER,
    RANDOM
  }

  private static final class Probe {
    final Region region;
    final Mixture mixture;
    double logSum = ZERO;
    double logHeaviest = ZERO;
    int paths;

    Probe(Region region, Mixture mixture) {
      this.region = region;
      this.mixture = mixture;
    }

    /** The region's count by its own paths, over the root's count by the samples. */
    double share(Tally samples) {
      return logSum == ZERO ? 0 : Math.exp(logSum - samples.logMean()) / paths;
    }
  }

  private final PathSampler sampler;
  private final Root root;
  private final SplittableRandom random;
  private final List<Probe> probes = new ArrayList<>();
  private final BitSet probedSides = new BitSet();
  private int anchors;
  private int turns;

  RegionSearch(PathSampler sampler, Root root, SplittableRandom random) {
    this.sampler = sampler;
    this.root = root;
    this.random = random;
  }

  /** Whether each extreme model has been built, and its region has been entered. */
  boolean hasTriedExtremes() {
    return anchors == PULLS.length * Phase.values().length && unentered().isEmpty();
  }

  /**
   * Builds one model or draws one path.
   *
   * @param isInDoubt whether the regions so far contradict the samples
   */
  void advance(Tally samples, boolean isInDoubt, Thoroughness thoroughness, Budget budget) {
    // The samples themselves now cover a discovered region.
    probes.removeIf(probe -> root.discoveries.contains(probe.region));
    Optional<Probe> next =
        unentered()
            .or(() -> mostNeglected(samples, isInDoubt).filter(it -> it.paths < CONFIRMING_PATHS))
            .or(() -> mostMissed(samples).filter(any -> isInDoubt && random.nextBoolean()));
    if (next.isEmpty() && !hasTriedExtremes()) {
      tryExtreme(samples, thoroughness, budget);
      return;
    }
    Probe probe = next.or(() -> choose(samples, budget)).orElse(null);
    if (probe != null) {
      // A path that the budget cuts short counts as one without models.
      probe.paths++;
      SampledPath path =
          sampler.sampleWithin(root, probe.region, thoroughness, probe.mixture, budget);
      probe.logSum = LogWeights.sum(probe.logSum, path.logWeight);
      probe.logHeaviest = Math.max(probe.logHeaviest, path.logWeight);
    }
  }

  /**
   * How much the samples seem to have missed, as a multiple of their mean. Regions may overlap, so
   * this errs on the high side.
   */
  double missed(Tally samples) {
    double inRegions = probes.stream().mapToDouble(probe -> missed(probe, samples)).sum();
    return Math.max(inRegions, Math.expm1(root.richest.logCount - samples.logMean()));
  }

  /** A region that should get more of the samples, if that is more than luck. */
  Optional<Region> discovery(Tally samples, boolean isInDoubt) {
    return mostNeglected(samples, isInDoubt)
        .filter(it -> it.paths >= CONFIRMING_PATHS)
        .filter(it -> Math.exp(it.logHeaviest - it.logSum) <= HEAVIEST_PART)
        .map(it -> it.region);
  }

  private Optional<Probe> mostNeglected(Tally samples, boolean isInDoubt) {
    ToDoubleFunction<Probe> neglect =
        probe -> probe.share(samples) - TOLERANCE * samples.frequency(probe.region.side());
    return probes.stream()
        .filter(probe -> neglect.applyAsDouble(probe) > (isInDoubt ? 0 : NEGLECTED))
        .max(Comparator.comparingDouble(neglect));
  }

  private Optional<Probe> mostMissed(Tally samples) {
    return probes.stream().max(Comparator.comparingDouble(probe -> missed(probe, samples)));
  }

  private static double missed(Probe probe, Tally samples) {
    double seen = samples.shareAllowing(probe.region.side());
    double byChance = TOLERANCE * seen + UNSEEN_SAMPLES / samples.effectiveSize();
    return Math.max(0, probe.share(samples) - byChance);
  }

  private Optional<Probe> unentered() {
    return probes.stream().filter(probe -> probe.paths == 0).findFirst();
  }

  private void tryExtreme(Tally samples, Thoroughness thoroughness, Budget budget) {
    Phase phase = Phase.values()[anchors % Phase.values().length];
    double pull = PULLS[anchors++ / Phase.values().length];
    IntPredicate isTrue =
        switch (phase) {
          case OPPOSITE_OF_SAMPLES ->
              side -> samples.shareAllowing(side) < samples.shareAllowing(side + 1);
          case TRUE -> side -> true;
          case FALSE -> side -> false;
          case HEAVIER -> side -> sampler.isHeavier(root.literal(side));
          case RANDOM -> side -> random.nextBoolean();
        };
    Anchor anchor = new Anchor(sampler.extremeModel(root, isTrue, thoroughness, budget), pull);
    double[] believed = sampler.beliefsNear(root, anchor, budget);
    best(side ->
            believed[side] < samples.shareAllowing(side) + DIFFERENT
                ? 0
                : believed[side] / samples.frequency(side))
        .ifPresent(side -> addProbe(new Region(side, anchor)));
  }

  /**
   * In turn: the likeliest rare literal, one drawn by how likely it is, and an earlier region
   * again. The k-th region gets 1/k as many paths as the first.
   */
  private Optional<Probe> choose(Tally samples, Budget budget) {
    budget.spend(4L * root.sides() + probes.size());
    int turn = turns++ % 3;
    IntToDoubleFunction likelihood =
        side -> likelihood(side, samples) / (turn == 0 ? 1 : random.nextExponential());
    Optional<Integer> side = turn == 2 ? Optional.empty() : best(likelihood);
    side.ifPresent(probedSides::set);
    return side.map(it -> addProbe(new Region(it, Anchor.NONE))).or(this::leastSampled);
  }

  /** A rare literal that the heavy samples have comes first. */
  private double likelihood(int side, Tally samples) {
    double share = samples.shareAllowing(side);
    double frequency = samples.frequency(side);
    if (probedSides.get(side) || Math.min(share, frequency) > RARE) {
      return 0;
    }
    return sampler.factorsOf(root.literal(side)) / frequency / (share > NEGLECTED ? frequency : 1);
  }

  private Optional<Probe> leastSampled() {
    Probe least = null;
    long leastCost = Long.MAX_VALUE;
    for (int i = 0; i < probes.size(); i++) {
      long cost = (i + 1L) * probes.get(i).paths;
      if (cost < leastCost) {
        least = probes.get(i);
        leastCost = cost;
      }
    }
    return Optional.ofNullable(least);
  }

  private Probe addProbe(Region region) {
    Probe probe = new Probe(region, new Mixture(root, Detours.unwatched()));
    probes.add(probe);
    return probe;
  }

  /** The side with the highest score, if that is above 0. */
  private Optional<Integer> best(IntToDoubleFunction score) {
    int best = -1;
    double highest = 0;
    for (int side = 0; side < root.sides(); side++) {
      double value = score.applyAsDouble(side);
      if (value > highest) {
        best = side;
        highest = value;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(best);
  }
}
