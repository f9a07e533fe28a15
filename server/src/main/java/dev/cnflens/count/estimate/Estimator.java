package dev.cnflens.count.estimate;

import static dev.cnflens.count.estimate.LogWeights.ZERO;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.policy.Policy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Estimates a count by sampling several forms of its problem with each {@link Thoroughness}. The
 * series take {@link Turns} by how much each has yielded, so the best gets most steps and the
 * others serve as a check on it. The same calls give the same result. One thread at a time may use
 * it.
 */
public final class Estimator {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Policy policy;
  private final Turns<Void> turns = new Turns<>();
  private final List<SampleSeries> allSeries = new ArrayList<>();
  private final LikelyLowerBound lowerBound = new LikelyLowerBound();

  /** Whether nothing in a problem is negative, and its scale does not make every answer 0. */
  public static boolean canEstimate(CountingInstance problem) {
    return !problem.hasNegativeWeight() && problem.scale().numerator().signum() > 0;
  }

  public Estimator(Policy policy) {
    this.policy = policy;
  }

  /** Adds a form of the problem, which has the same count. Before: it {@link #canEstimate} that. */
  public void add(CountingInstance form, Budget budget) {
    PathSampler sampler = new PathSampler(form, random.split(), budget);
    for (Thoroughness thoroughness : Thoroughness.values()) {
      SampleSeries series =
          new SampleSeries(sampler, thoroughness, lowerBound, policy, random.split());
      allSeries.add(series);
      turns.add(series);
    }
  }

  /** Samples for about so many steps. If the budget stops it, it can be called again. */
  public void advance(long steps, Budget budget) {
    long end = budget.spent() + steps;
    while (budget.spent() < end) {
      turns.takeTurn(budget);
      allSeries.forEach(SampleSeries::forgetBlindSamples);
    }
  }

  /** About the steps that the most advanced series needs to become reliable, if one can tell. */
  public long stepsToFirstRange() {
    return allSeries.stream().mapToLong(SampleSeries::stepsToReliable).min().orElse(Long.MAX_VALUE);
  }

  /**
   * The problem with the choices of its richest path assumed, where these were made in components
   * of more than so many variables. Its count is a lower bound, and has no larger component.
   */
  public Optional<CountingInstance> restriction(int componentSize) {
    return allSeries.stream()
        .map(SampleSeries::sampler)
        .filter(sampler -> sampler.richestLogCount() != ZERO)
        .max(Comparator.comparingDouble(PathSampler::richestLogCount))
        .map(sampler -> sampler.restriction(componentSize));
  }

  public LogEstimation result() {
    return new LogEstimation(range(), lowerBound.log());
  }

  /**
   * The narrowest range of a reliable series. Errors are nearly always too low, so another series
   * that has found far more refutes it.
   */
  private Optional<LogRange> range() {
    return allSeries.stream()
        .flatMap(series -> series.range().stream())
        .filter(range -> allSeries.stream().noneMatch(other -> other.refutes(range)))
        .min(Comparator.comparingDouble(LogRange::width));
  }
}
