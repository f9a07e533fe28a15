package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.Turns;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The samples drawn with one thoroughness from one form of the problem, and what they say. */
final class SampleSeries implements Turns.Contender<Void> {
  /** Below this effective sample size, the spread of the weights cannot be judged. */
  private static final double ENOUGH_SAMPLES = 30;

  /** The first samples often agree only by luck, so a series needs one of these as well. */
  private static final int MANY_SAMPLES = 1000;

  private static final long MANY_STEPS = 30_000_000;

  /**
   * The range reaches so many standard errors down and up, plus a margin. Weights have a long upper
   * tail, of which a run has usually seen too little.
   */
  private static final double ERRORS_BELOW = 2.5;

  private static final double ERRORS_ABOVE = 4;
  private static final double MARGIN = 0.03;

  /** By Markov's inequality even a single sample is rarely this far above the count, as a log. */
  private static final double GREATEST_DOUBT = Math.log(5);

  /** A sample may take this many steps, or as many as the series has taken so far. */
  private static final long SAMPLE_STEPS = 8_000_000;

  /** Each sample that was cut short needs so many whole ones to be of no account. */
  private static final int SAMPLES_PER_CUT = 20;

  /** A search that has found this part of what the range allows for may well find more. */
  private static final double SUSPECT = 0.25;

  /** A path in a region may take so many times the steps of a mean sample. */
  private static final int LONGEST_SEARCH_PATH = 10;

  private final PathSampler sampler;
  private final Thoroughness thoroughness;
  private final LikelyLowerBound lowerBound;
  private final double searchStepsPerStep;

  // By root.
  private final List<Root> roots;
  private final List<Mixture> mixtures;
  private final List<Tally> tallies = new ArrayList<>();
  private final List<RegionSearch> searches;

  private long steps;
  private long samples;
  private long cutShort;

  /** The steps of the searches: all of them, and those after the extreme models. */
  private long searchSteps;

  private long rareLiteralSteps;

  /** The searches' turns that were cut short, less those that were not. */
  private int searchFailures;

  /** Whether the searches have had their due since the samples first became reliable. */
  private boolean isSearched;

  /** The effective samples that discoveries have cost it. They still show how good it is. */
  private double forgotten;

  SampleSeries(
      PathSampler sampler,
      Thoroughness thoroughness,
      LikelyLowerBound lowerBound,
      Policy policy,
      SplittableRandom random) {
    this.lowerBound = lowerBound;
    searchStepsPerStep = policy.get(Knob.REGION_SEARCH_STEPS);
    this.sampler = sampler;
    this.thoroughness = thoroughness;
    roots = sampler.roots();
    mixtures = roots.stream().map(root -> new Mixture(root, root.detours)).toList();
    roots.forEach(root -> tallies.add(new Tally(root)));
    searches = roots.stream().map(root -> new RegionSearch(sampler, root, random)).toList();
  }

  PathSampler sampler() {
    return sampler;
  }

  /** Draws one sample, or looks for what the samples have missed. */
  @Override
  public Optional<Void> takeTurn(Budget budget) {
    if (isSearchDue()) {
      search(budget);
    } else {
      isSearched |= isReliable();
      sample(budget);
    }
    return Optional.empty();
  }

  /** Its effective samples, with a bonus for an untried series. The search's steps come on top. */
  @Override
  public double share() {
    return (effectiveSize() + forgotten + 2) * (1 + searchSteps / (steps + 1.0));
  }

  /** Before a range is shown the search must catch up, and a doubt is cleared up at once. */
  private boolean isSearchDue() {
    if (roots.isEmpty() || samples < ENOUGH_SAMPLES || logMean() == ZERO) {
      return false;
    } else if (!isReliable()) {
      return searchSteps < searchStepsPerStep * steps;
    }
    boolean isSuspect = !isSearched && logMissed() > SUSPECT * reachAbove();
    return rareLiteralSteps < searchStepsPerStep * steps
        || ((isSuspect || isInDoubt()) && searchSteps < 2 * steps);
  }

  private void search(Budget budget) {
    boolean wasInDoubt = isInDoubt();
    // The SAT solver finds its way into tight regions, unless it is too slow on this formula.
    Thoroughness way = searchFailures > 0 ? thoroughness : Thoroughness.CAREFUL;
    boolean isLate = searches.stream().allMatch(RegionSearch::hasTriedExtremes);
    long before = budget.spent();
    boolean isWhole =
        budget.runFor(
            sampler.leastSampleSteps() + LONGEST_SEARCH_PATH * steps / samples,
            trial -> {
              sampler.prepare(way, trial);
              for (int root = 0; root < roots.size(); root++) {
                searches.get(root).advance(tallies.get(root), wasInDoubt, way, trial);
              }
            });
    searchFailures += !isWhole ? 2 : way == Thoroughness.CAREFUL ? -1 : 0;
    searchSteps += budget.spent() - before;
    rareLiteralSteps += isLate ? budget.spent() - before : 0;
    boolean isInDoubt = isInDoubt();
    for (int root = 0; root < roots.size(); root++) {
      searches
          .get(root)
          .discovery(tallies.get(root), isInDoubt)
          .ifPresent(roots.get(root)::discover);
    }
  }

  /** Draws one sample, or works towards the model that samples need. */
  private void sample(Budget budget) {
    long before = budget.spent();
    long limit = Math.max(sampler.leastSampleSteps() + SAMPLE_STEPS, steps);
    try {
      if (budget.runFor(limit, trial -> sampler.prepare(thoroughness, trial))) {
        budget.runFor(limit, this::drawPaths);
      }
    } finally {
      steps += budget.spent() - before;
    }
  }

  /** A sample that is cut short counts as 0 for the lower bound, which then stays valid. */
  private void drawPaths(Budget budget) {
    List<SampledPath> paths = new ArrayList<>();
    try {
      for (int root = 0; root < roots.size(); root++) {
        paths.add(sampler.sample(roots.get(root), thoroughness, mixtures.get(root), budget));
      }
    } catch (BudgetExceeded e) {
      cutShort++;
      lowerBound.add(ZERO);
      throw e;
    }
    samples++;
    lowerBound.add(sampler.logFactor() + paths.stream().mapToDouble(it -> it.logWeight).sum());
    for (int root = 0; root < roots.size(); root++) {
      tallies.get(root).add(paths.get(root));
    }
  }

  /** Starts a root's tally afresh if any series has made a discovery there. */
  void forgetBlindSamples() {
    double before = effectiveSize();
    for (int root = 0; root < tallies.size(); root++) {
      if (tallies.get(root).discoveries != roots.get(root).discoveryCount()) {
        tallies.set(root, new Tally(roots.get(root)));
        isSearched = false;
      }
    }
    forgotten += Math.max(0, before - effectiveSize() - 1);
  }

  /** The effective sample size of the worst root. */
  private double effectiveSize() {
    return tallies.stream().mapToDouble(Tally::effectiveSize).min().orElse((double) samples);
  }

  private double logMean() {
    return sampler.logFactor() + tallies.stream().mapToDouble(Tally::logMean).sum();
  }

  /** Whether the weights are even enough for {@link #range} to mean something. */
  private boolean isReliable() {
    return effectiveSize() >= ENOUGH_SAMPLES
        && (samples >= MANY_SAMPLES || steps >= MANY_STEPS)
        && cutShort * SAMPLES_PER_CUT <= samples
        && logMean() != ZERO
        && standardError() <= 1.5 / Math.sqrt(ENOUGH_SAMPLES);
  }

  /** At its rate so far, not counting the two samples' worth that even a hopeless series has. */
  long stepsToReliable() {
    double gained = effectiveSize() + forgotten - 2;
    return gained <= 0
        ? Long.MAX_VALUE
        : (long) (steps * Math.max(0, ENOUGH_SAMPLES - effectiveSize()) / gained);
  }

  /**
   * Nothing unless the samples are reliable, and a search for what they missed has found little.
   */
  Optional<LogRange> range() {
    if (!isReliable() || !isSearched || isInDoubt()) {
      return Optional.empty();
    }
    double mean = logMean();
    return Optional.of(
        new LogRange(
            mean,
            mean - ERRORS_BELOW * standardError() - unseen(),
            mean + reachAbove() + logMissed()));
  }

  /** Even equal weights leave room for a rare kind of path that has not been drawn yet. */
  private double unseen() {
    return MARGIN + 3 / effectiveSize();
  }

  private double reachAbove() {
    return ERRORS_ABOVE * standardError() + 2 * unseen();
  }

  /** The log of the factor by which the searches say that the mean is too low. */
  private double logMissed() {
    return IntStream.range(0, roots.size())
        .mapToDouble(root -> Math.log1p(searches.get(root).missed(tallies.get(root))))
        .sum();
  }

  private boolean isInDoubt() {
    return logMissed() > reachAbove();
  }

  /** Whether these samples have found so much more than a range allows that it must be wrong. */
  boolean refutes(LogRange range) {
    if (effectiveSize() == 0) {
      return false;
    }
    double doubt = ERRORS_BELOW * standardError() + unseen();
    double found = logMean() + (isReliable() ? logMissed() : 0);
    return found - Math.min(doubt, GREATEST_DOUBT) > range.high();
  }

  private double standardError() {
    return Math.sqrt(tallies.stream().mapToDouble(Tally::relativeVariance).sum());
  }
}
