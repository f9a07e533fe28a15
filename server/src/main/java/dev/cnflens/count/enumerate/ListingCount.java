package dev.cnflens.count.enumerate;

import static dev.cnflens.sat.Literals.not;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.count.search.CountingSearch;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts by asking the SAT solver for one model after another, and excluding each by a clause over
 * the shown variables. This suits few models that are hard to find. The search must refute every
 * empty branch beside their paths, where this needs one refutation, in the solver's own order.
 *
 * <p>It first follows one path through the shown variables. If k of them could have either value
 * there, it expects 2^k models (Knuth's estimate).
 */
public final class ListingCount implements ResumableCount {
  /** A long SAT call returns after so many conflicts, so that the turn can end. */
  private static final int CONFLICTS_PER_CALL = 2000;

  /** It gives up where it expects more than 2^13 models, or has found as many. */
  private static final int MOST_CHOICES = 13;

  private final CountingInstance problem;
  private final int[] shown;
  private final MutableCount sum = new MutableCount();

  /** The literals of the first path so far. The solver's model holds them all. */
  private final IntList path = new IntList();

  /** Set up in the first turn, so that no lock is held meanwhile. */
  private @Nullable Solver solver;

  private boolean hasModel;
  private int choices;
  private long calls;
  private long models;
  private long spent;

  public ListingCount(CountingInstance problem) {
    this.problem = problem;
    shown = IntStream.range(0, problem.variables()).filter(v -> !problem.isHidden(v)).toArray();
    sum.set(0);
  }

  /** Throws {@link NotApplicable} as soon as there seem to be too many models. */
  @Override
  public Optional<BigInteger> advance(long steps, Budget budget) {
    if (solver == null) {
      budget.requireMemory(bytes());
      solver = new Solver(problem.cnf(), budget);
    }
    for (long end = budget.spent() + steps; !solver.isContradictory() && budget.spent() < end; ) {
      long before = budget.spent();
      if (hasModel && path.size() < shown.length) {
        extendPath(solver, budget);
      } else if (solver.solve(new int[0], CONFLICTS_PER_CALL, budget) == Verdict.SATISFIABLE) {
        if (hasModel) {
          exclude(solver);
        }
        hasModel = true;
      }
      calls++;
      spent += budget.spent() - before;
      if (choices > MOST_CHOICES || models > 1 << MOST_CHOICES) {
        throw new NotApplicable("expects too many models to find them one by one");
      }
    }
    return solver.isContradictory()
        ? Optional.of(Products.multiply(sum.value(), problem.factor(), budget))
        : Optional.empty();
  }

  @Override
  public boolean hasModel() {
    return hasModel;
  }

  @Override
  public long bytes() {
    return CountingSearch.bytesFor(problem);
  }

  /** Past the expected number of models, it expects half as many again as it has found. */
  @Override
  public long remainingSteps() {
    return models == 0
        ? UNKNOWN_STEPS
        : Math.max((1L << choices) - models, models / 2) * (spent / calls);
  }

  /** A variable whose other value is not found soon counts as having none. */
  private void extendPath(Solver solver, Budget budget) {
    int variable = shown[path.size()];
    int[] other = Arrays.copyOf(path.toArray(), path.size() + 1);
    other[path.size()] = not(solver.model().literal(variable));
    budget.spend(other.length);
    choices += solver.solve(other, CONFLICTS_PER_CALL, budget) == Verdict.SATISFIABLE ? 1 : 0;
    path.add(solver.model().literal(variable));
  }

  private void exclude(Solver solver) {
    MutableCount weight = new MutableCount();
    int[] clause = new int[shown.length];
    for (int i = 0; i < shown.length; i++) {
      int literal = solver.model().literal(shown[i]);
      weight.multiply(problem.weight(literal));
      clause[i] = not(literal);
    }
    solver.addClause(clause);
    sum.add(weight);
    models++;
  }
}
