package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.api.Estimation;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.bounds.BoundTightener;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.estimate.Estimator;
import dev.cnflens.count.estimate.LogEstimation;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.search.Interval;
import dev.cnflens.count.simplify.PermutationRules;
import dev.cnflens.count.simplify.Simplifier;
import java.util.List;
import java.util.Optional;

/**
 * The work that a hard count does in case it will not finish: an estimate, and tighter bounds. It
 * takes turns between those of the exact count, on one thread at a time.
 *
 * <p>Each of its steps is one that the exact count may lack in the end. So after a trial it keeps a
 * large share only while a first estimate is within reach, and it stays away altogether while an
 * attempt expects to finish soon.
 */
final class Approximation implements Turns.Contender<Attempt> {
  private static final long SEED = 1;

  // In turns of the plan.
  private static final int EXACT_ALONE = 300;
  private static final int EXACT_BEFORE_ESTIMATE_ALONE = 66;
  private static final int TURN = 4;
  private static final int TRIAL = 100;

  /** A first estimate is within reach if it needs at most so many turns, or as many as all work. */
  private static final int REACH = 1000;

  // Its steps for each step of the exact count.
  private static final double LARGE_SHARE = 0.7;
  private static final double MEDIUM_SHARE = 0.2;
  private static final double SMALL_SHARE = 0.04;

  /** An attempt finishes soon if it needs at most so many times the steps taken so far. */
  private static final int SOON = 4;

  /** The bounds get at most one step for so many of the estimate's: in the trial, and after it. */
  private static final int EARLY_STEPS_PER_BOUND_STEP = 2;

  private static final int LATER_STEPS_PER_BOUND_STEP = 6;

  /** A simpler form is worth a fresh start if it has at most this part of the shown variables. */
  private static final double MUCH_SMALLER = 0.8;

  private static final long BYTES_PER_LITERAL = 150;

  private final Portfolio exact;
  private final CountingInstance problem;
  private final CountingInstance simplified;
  private final Plan plan;
  private final BoundTightener tightener;

  // Only the thread that has its turn uses these.
  private final Estimator estimator = new Estimator(SEED);
  private long sampledVariables = Long.MAX_VALUE;
  private long relaxedVariables = Long.MAX_VALUE;
  private long estimateSteps;
  private long boundSteps;

  /** The steps of the estimate after which its richest paths are counted again. */
  private long nextRestriction;

  /** The steps of the exact count after which it has its next turn. */
  private volatile long dueAt;

  private volatile Goal goal = Goal.EXACT;
  private final boolean isPossible;
  private volatile long bytes;
  private volatile LogEstimation estimation = LogEstimation.NONE;

  /**
   * @param simplified the problem after the plan's initial preparation
   */
  Approximation(
      Portfolio exact,
      CountingInstance problem,
      CountingInstance simplified,
      Plan plan,
      ComponentCache cache) {
    this.exact = exact;
    this.problem = problem;
    this.simplified = simplified;
    this.plan = plan;
    tightener = new BoundTightener(cache);
    isPossible = Estimator.canEstimate(problem);
    dueAt = EXACT_ALONE * plan.turn();
    nextRestriction = TRIAL * plan.turn() / 4;
  }

  /** Comes before each run. */
  void aimAt(Goal newGoal) {
    goal = newGoal;
  }

  @Override
  public double share() {
    long exactSteps = exact.steps();
    boolean isDue =
        switch (goal) {
          case EXACT -> false;
          case EXACT_OR_ESTIMATE ->
              exactSteps >= dueAt && exact.remainingSteps() / SOON > exactSteps;
          case ESTIMATE -> exactSteps >= EXACT_BEFORE_ESTIMATE_ALONE * plan.turn();
        };
    return isDue && isPossible ? Turns.NEXT : 0;
  }

  @Override
  public boolean leadsToResult() {
    return false;
  }

  @Override
  public Optional<Attempt> takeTurn(Budget budget) {
    long exactSteps = exact.steps();
    long before = budget.spent();
    try {
      takeTurn(exact.simplest(), budget);
    } finally {
      // The exact count's steps on other threads during this turn are part of its due.
      dueAt = exactSteps + (long) ((budget.spent() - before) / share(exactSteps));
    }
    return Optional.empty();
  }

  Interval narrow(Interval known) {
    return tightener.narrow(known);
  }

  boolean hasModel() {
    return tightener.hasModel();
  }

  Estimation estimation() {
    return estimation.scaledBy(problem.scale());
  }

  long bytes() {
    return bytes;
  }

  private void takeTurn(CountingInstance simplest, Budget budget) {
    long before = budget.spent();
    long earlySteps = Math.min(estimateSteps, TRIAL * plan.turn());
    long boundsDue =
        earlySteps / EARLY_STEPS_PER_BOUND_STEP
            + (estimateSteps - earlySteps) / LATER_STEPS_PER_BOUND_STEP;
    if (boundSteps <= boundsDue && tighten(simplest, budget)) {
      boundSteps += budget.spent() - before;
    } else {
      estimate(simplest, budget);
      estimateSteps += budget.spent() - before;
    }
  }

  /** Tells whether there was anything to do. */
  private boolean tighten(CountingInstance simplest, Budget budget) {
    long shown = simplest.shownVariables();
    if (shown < MUCH_SMALLER * relaxedVariables) {
      tightener.relax(simplest, budget);
      relaxedVariables = shown;
    } else if (tightener.canRaiseLowerBound() && estimateSteps >= nextRestriction) {
      tightener.raiseLowerBound(estimator::restriction, budget);
      nextRestriction = estimateSteps + estimateSteps / 8;
      return true;
    } else if (!tightener.canLowerUpperBound()) {
      return false;
    }
    tightener.lowerUpperBound(TURN * plan.turn(), budget);
    return true;
  }

  /**
   * The lightly simplified form comes first, since elimination blurs the gates and groups that
   * guide the samples.
   */
  private void estimate(CountingInstance simplest, Budget budget) {
    if (sampledVariables == Long.MAX_VALUE) {
      addForm(withPermutationRules(budget), budget);
    } else if (simplest.shownVariables() < MUCH_SMALLER * sampledVariables) {
      addForm(simplest, budget);
    }
    estimator.advance(TURN * plan.turn(), budget);
    estimation = estimator.result();
  }

  private CountingInstance withPermutationRules(Budget budget) {
    List<int[]> implied = PermutationRules.missingFrom(problem, budget);
    Preparation initial = plan.initial();
    return implied.isEmpty()
        ? simplified
        : Simplifier.simplify(problem.with(implied), initial.round(), initial.effort(), budget);
  }

  private void addForm(CountingInstance form, Budget budget) {
    long needed = bytes + BYTES_PER_LITERAL * form.cnf().size();
    budget.requireMemory(needed);
    estimator.add(form, budget);
    bytes = needed;
    sampledVariables = form.shownVariables();
  }

  private double share(long exactSteps) {
    if (estimateSteps + boundSteps < TRIAL * plan.turn()) {
      return estimation.hasRange() && estimation.isNarrow() ? MEDIUM_SHARE : LARGE_SHARE;
    }
    if (estimation.hasRange()) {
      return estimation.isNarrow() ? SMALL_SHARE : MEDIUM_SHARE;
    }
    long reach = Math.max(REACH * plan.turn(), exactSteps) - estimateSteps;
    return estimator.stepsToFirstRange() <= reach ? LARGE_SHARE : SMALL_SHARE;
  }
}
