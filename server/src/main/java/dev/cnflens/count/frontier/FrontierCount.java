package dev.cnflens.count.frontier;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.ResumableCount;
import java.math.BigInteger;
import java.util.Optional;

/** Counts by a {@link Frontier}. It keeps one layer, with the weight of the paths to each node. */
public final class FrontierCount implements ResumableCount {
  private static final long BYTES_PER_LITERAL = 32;

  private final CountingInstance problem;
  private final Frontier frontier;
  private BigInteger[] weights = {ONE};

  private FrontierCount(CountingInstance problem, Frontier frontier) {
    this.problem = problem;
    this.frontier = frontier;
  }

  /** Nothing unless the clauses look like a long, thin circuit. */
  public static Optional<FrontierCount> of(CountingInstance problem, Budget budget) {
    return Frontier.of(problem, budget).map(frontier -> new FrontierCount(problem, frontier));
  }

  /**
   * The answer, if it applies. It gives up as soon as it expects to need more steps than so many.
   */
  public static Optional<Exact> tryFor(long steps, CountingInstance problem, Budget budget) {
    return Frontier.tryFor(
        steps,
        problem,
        budget,
        (frontier, trial) -> {
          FrontierCount count = new FrontierCount(problem, frontier);
          Optional<BigInteger> paths = Optional.empty();
          while (paths.isEmpty() && trial.spent() + count.remainingSteps() <= steps) {
            paths = count.advance(1, trial);
          }
          return paths.map(sum -> new Exact(problem.scale().apply(sum, trial), count.hasModel()));
        });
  }

  @Override
  public Optional<BigInteger> advance(long steps, Budget budget) {
    long start = budget.spent();
    while (!frontier.isFinished()) {
      if (budget.spent() - start >= steps) {
        return Optional.empty();
      }
      budget.spend((long) weights.length * (weights[0].bitLength() / Integer.SIZE));
      weights = frontier.advance(budget).carry(weights, problem);
    }
    return Optional.of(hasModel() ? Products.multiply(problem.factor(), weights[0], budget) : ZERO);
  }

  @Override
  public boolean hasModel() {
    return frontier.isFinished() && weights.length > 0;
  }

  @Override
  public long bytes() {
    return BYTES_PER_LITERAL * problem.cnf().size();
  }

  @Override
  public long remainingSteps() {
    return frontier.remainingSteps();
  }
}
