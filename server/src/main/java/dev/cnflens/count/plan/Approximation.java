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
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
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
  /** One of its turns is as long as so many of the exact count's. */
  private static final int TURN_LENGTH = 4;

  /** A simpler form is worth a fresh start if it has at most this part of the shown variables. */
  private static final double WORTH_A_FRESH_START = 0.8;

  private static final long BYTES_PER_LITERAL = 150;

  private final Portfolio exact;
  private final CountingInstance problem;
  private final CountingInstance simplified;
  private final Plan plan;
  private final Policy policy;
  private final BoundTightener tightener;
  private final boolean isPossible;

  // Only the thread that has its turn uses these.
  private final Estimator estimator;
  private final Turns<Void> turns = new Turns<>();
  private final Sampling sampling = new Sampling();
  private long steps;

  private volatile Knob share = Knob.FIRST_RANGE_SHARE;
  private volatile Goal goal = Goal.EXACT;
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
    policy = plan.policy();
    estimator = new Estimator(policy);
    turns.add(sampling);
    turns.add(new Tightening());
  }

  /** Comes before each run. */
  void aimAt(Goal newGoal) {
    goal = newGoal;
  }

  @Override
  public double share() {
    if (!isPossible || goal == Goal.EXACT) {
      return 0;
    } else if (goal == Goal.ESTIMATE) {
      return exact.steps() >= stepsOf(Knob.EXACT_BEFORE_ESTIMATE) ? Turns.NEXT : 0;
    }
    boolean endsSoon = exact.remainingSteps() <= policy.get(Knob.SOON) * exact.steps();
    return endsSoon || exact.steps() < stepsOf(Knob.EXACT_ALONE) ? 0 : policy.get(share);
  }

  @Override
  public boolean leadsToResult() {
    return false;
  }

  @Override
  public Optional<Attempt> takeTurn(Budget budget) {
    long before = budget.spent();
    turns.takeTurn(budget);
    steps += budget.spent() - before;
    share = nextShare();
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

  private Knob nextShare() {
    if (steps < stepsOf(Knob.ESTIMATE_TRIAL)) {
      return estimation.isNarrow() ? Knob.WIDE_RANGE_SHARE : Knob.FIRST_RANGE_SHARE;
    } else if (estimation.hasRange()) {
      return estimation.isNarrow() ? Knob.IDLE_ESTIMATE_SHARE : Knob.WIDE_RANGE_SHARE;
    }
    long reach = Math.max(stepsOf(Knob.ESTIMATE_REACH), exact.steps()) - steps;
    return estimator.stepsToFirstRange() <= reach
        ? Knob.FIRST_RANGE_SHARE
        : Knob.IDLE_ESTIMATE_SHARE;
  }

  private long stepsOf(Knob knob) {
    return policy.whole(knob) * plan.turn();
  }

  /**
   * The lightly simplified form comes first, since elimination blurs the gates and groups that
   * guide the samples.
   */
  private final class Sampling implements Turns.Contender<Void> {
    private long sampledVariables = Long.MAX_VALUE;

    @Override
    public Optional<Void> takeTurn(Budget budget) {
      CountingInstance simplest = exact.simplest();
      if (sampledVariables == Long.MAX_VALUE) {
        addForm(withPermutationRules(budget), budget);
      } else if (simplest.shownVariables() < WORTH_A_FRESH_START * sampledVariables) {
        addForm(simplest, budget);
      }
      estimator.advance(TURN_LENGTH * plan.turn(), budget);
      estimation = estimator.result();
      return Optional.empty();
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
  }

  /** Lowers the upper bound, and now and then raises the lower one from the richest samples. */
  private final class Tightening implements Turns.Contender<Void> {
    private long relaxedVariables = Long.MAX_VALUE;

    /** The steps of sampling after which its richest paths are counted again. */
    private long nextRestriction = stepsOf(Knob.ESTIMATE_TRIAL) / 4;

    @Override
    public Optional<Void> takeTurn(Budget budget) {
      if (isRelaxationDue()) {
        CountingInstance simplest = exact.simplest();
        tightener.relax(simplest, budget);
        relaxedVariables = simplest.shownVariables();
      } else if (isRestrictionDue()) {
        tightener.raiseLowerBound(estimator::restriction, budget);
        nextRestriction = turns.steps(sampling) * 9 / 8;
        return Optional.empty();
      }
      tightener.lowerUpperBound(TURN_LENGTH * plan.turn(), budget);
      return Optional.empty();
    }

    @Override
    public double share() {
      boolean hasWork = tightener.canLowerUpperBound() || isRestrictionDue() || isRelaxationDue();
      return hasWork ? policy.get(Knob.BOUNDS_STEPS) : 0;
    }

    @Override
    public boolean leadsToResult() {
      return false;
    }

    private boolean isRelaxationDue() {
      return exact.simplest().shownVariables() < WORTH_A_FRESH_START * relaxedVariables;
    }

    private boolean isRestrictionDue() {
      return tightener.canRaiseLowerBound() && turns.steps(sampling) >= nextRestriction;
    }
  }
}
