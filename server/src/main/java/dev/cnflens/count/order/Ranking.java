package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.Problem;

/**
 * How near each variable is to the centre of a tree decomposition. It goes by names, so it serves
 * other versions of the formula too; branching alike in them is what makes their components recur.
 */
public final class Ranking {
  /** Prefers no variable. */
  private static final Ranking NONE = new Ranking(new int[0], new int[0]);

  private final int[] names;
  private final int[] depths;

  private Ranking(int[] names, int[] depths) {
    this.names = names;
    this.depths = depths;
  }

  /** From the best of some decompositions, as far as {@code effort} steps go. */
  public static Ranking of(Problem problem, int tries, long effort, Budget budget) {
    TreeDecomposition decomposition = Decomposer.decompose(problem.cnf(), tries, effort, budget);
    if (decomposition == null) {
      return NONE;
    }
    int[] names = new int[problem.variables()];
    for (int variable = 0; variable < names.length; variable++) {
      names[variable] = problem.name(variable);
    }
    return new Ranking(names, decomposition.depths(names.length));
  }

  /**
   * By variable: 0 at the centre, down to {@code -weight} at the rim and for one that is unknown.
   */
  public double[] priorities(Problem problem, double weight) {
    int rim = 1;
    for (int depth : depths) {
      rim = Math.max(rim, depth + 1);
    }
    double[] priorities = new double[problem.variables()];
    for (int variable = 0, known = 0; variable < priorities.length; variable++) {
      while (known < names.length && names[known] < problem.name(variable)) {
        known++;
      }
      boolean found = known < names.length && names[known] == problem.name(variable);
      priorities[variable] = -weight * (found ? depths[known] : rim) / rim;
    }
    return priorities;
  }
}
