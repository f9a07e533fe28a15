package dev.cnflens.count.contraction;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.arithmetic.RoundedBound;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.contraction.Passes.Job;
import dev.cnflens.count.order.ContractionTree;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts by dynamic programming along a {@link ContractionTree}. This is the {@code tree} method
 * generalised: its pair of charges for one variable becomes a table of counts for all assignments
 * to a few. The work is exponential in the width of the tree, as the search's is at worst, but an
 * entry costs one multiplication where a node of the search costs thousands of steps. It is also
 * known in advance.
 *
 * <p>Tables are flat arrays of machine words. The tree is evaluated in as many {@link Passes} as
 * the count's digits need, and threads share those out. Of the counts that {@link #split} makes,
 * the last to end gives the whole result and the others give 0.
 */
public final class TableContraction implements ResumableCount {
  /** Larger tables would repeat less work, but they fall out of the processor's caches. */
  private static final int MOST_TABLE_BITS = 21;

  private static final int MOST_EXCESS_BITS = 16;
  private static final int MOST_SLICED = 30;

  /** Some hours. */
  private static final double MOST_STEPS = 1e12;

  /** Room for the tables that wait for reuse, and for other threads' tables. */
  private static final int MEMORY_SHARE = 16;

  private final CountingInstance problem;
  private final Schedule schedule;
  private final Passes passes;
  private @Nullable Evaluation evaluation;
  private @Nullable Job job;
  private long stepsInJob;
  private boolean isLast;
  private boolean hasModel;

  private TableContraction(CountingInstance problem, Schedule schedule, Passes passes) {
    this.problem = problem;
    this.schedule = schedule;
    this.passes = passes;
  }

  /**
   * A count along the tree of the instance's own ranking. Every variable must be in a clause.
   *
   * @throws NotApplicable if the tree is too wide, or the instance has variables to project away
   */
  public static ResumableCount of(CountingInstance problem, Ranking ranking, Budget budget) {
    if (problem.needsProjection()) {
      throw new NotApplicable("cannot hide variables that the shown ones do not determine");
    }
    ContractionTree tree = ranking.tree().orElseThrow(TableContraction::tooWide);
    assert tree.cnf() == problem.cnf();
    long entries = budget.memoryBytes() / Long.BYTES / MEMORY_SHARE;
    int tableBits = Math.min(MOST_TABLE_BITS, Long.SIZE - 1 - Long.numberOfLeadingZeros(entries));
    if (tableBits < 0) {
      throw new NotApplicable("has no memory for its tables");
    }
    int[][] boundaries = tree.boundaries(budget);
    if (Schedule.widest(boundaries) > tableBits + MOST_EXCESS_BITS) {
      throw tooWide();
    }
    Schedule schedule = new Schedule(tree, boundaries, tableBits, budget);
    if (schedule.sliced.size() > MOST_SLICED) {
      throw tooWide();
    }
    long slices = 1L << schedule.sliced.size();
    Passes passes =
        new Passes(
            mostBits(problem), problem.hasNegativeWeight(), slices, schedule.stepsPerSlice());
    if (passes.stepsPerWorker() > MOST_STEPS) {
      throw tooWide();
    }
    return new TableContraction(problem, schedule, passes);
  }

  private static NotApplicable tooWide() {
    return new NotApplicable("finds no decomposition that is narrow enough for its tables");
  }

  @Override
  public Optional<BigInteger> advance(long steps, Budget budget) {
    if (evaluation == null) {
      evaluation = new Evaluation(problem, schedule);
    }
    long end = budget.spent() + steps;
    while (!isLast && budget.spent() < end) {
      if (job == null) {
        job = passes.take();
        stepsInJob = 0;
        if (job != null) {
          evaluation.begin(job.arithmetic(), job.slice());
          budget.spend(Schedule.STEPS_PER_NODE);
        } else if (passes.removeWorker()) {
          isLast = true;
        } else {
          return Optional.of(BigInteger.ZERO);
        }
      } else if (!passes.isNeeded(job)) {
        evaluation = new Evaluation(problem, schedule);
        job = null;
      } else if (evaluation.isDone()) {
        passes.finish(job, evaluation.takeResult(job.arithmetic()), stepsInJob);
        job = null;
      } else {
        long taken = evaluation.step(end - budget.spent(), job.arithmetic());
        stepsInJob += taken;
        budget.spend(taken);
      }
    }
    return isLast ? Optional.of(result(budget)) : Optional.empty();
  }

  @Override
  public boolean hasModel() {
    return hasModel;
  }

  @Override
  public long bytes() {
    return 2 * Long.BYTES * schedule.peakEntries;
  }

  @Override
  public @Nullable ResumableCount split() {
    return passes.addWorker() ? new TableContraction(problem, schedule, passes) : null;
  }

  @Override
  public long remainingSteps() {
    double inJob = job == null ? 0 : Math.max(0, passes.steps(job) - (double) stepsInJob);
    return (long) (inJob + passes.stepsPerWorker());
  }

  /** Weights may add up to 0 although there are models, so then the solver has to tell. */
  private BigInteger result(Budget budget) {
    BigInteger count = passes.count(budget);
    hasModel =
        count.signum() != 0
            || (problem.isWeighted() && new Solver(problem.cnf(), budget).isSatisfiable(budget));
    return Products.multiply(count, problem.factor(), budget);
  }

  /** The bits of the largest magnitude that the count can have. */
  private static int mostBits(CountingInstance problem) {
    RoundedBound bound = RoundedBound.above(BigInteger.ONE);
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (!problem.isHidden(variable)) {
        BigInteger positive = problem.weight(Literals.positive(variable)).abs();
        bound = bound.times(positive.add(problem.weight(Literals.negative(variable)).abs()));
      }
    }
    return bound.toInteger().bitLength();
  }
}
