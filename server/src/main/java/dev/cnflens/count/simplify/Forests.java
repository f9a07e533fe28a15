package dev.cnflens.count.simplify;

import static dev.cnflens.count.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.sat.Literals;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.methods.tree.NotAForest;
import dev.cnflens.methods.tree.TreeCharges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the components that are trees of binary clauses by their charges, in one pass, and takes
 * them out. The search would need a pass for each halving of a tree.
 */
public final class Forests {
  /** Below this, the search is as quick, and its cache serves the next edit. */
  private static final int FEWEST_EDGES = 10_000;

  private final Problem problem;
  private final int[] parents;

  /** By root: whether its component has a cycle or a longer clause. */
  private final boolean[] tangled;

  private Forests(Problem problem) {
    this.problem = problem;
    parents = new int[problem.variables()];
    tangled = new boolean[problem.variables()];
    for (int variable = 0; variable < parents.length; variable++) {
      parents[variable] = variable;
    }
  }

  /** The problem without its trees, if it is a plain one and they are large. */
  public static Problem splitOff(Problem problem, Budget budget) {
    if (problem.variables() < FEWEST_EDGES || problem.isWeighted() || problem.isProjected()) {
      return problem;
    }
    Forests forests = new Forests(problem);
    return forests.findTrees(budget) < FEWEST_EDGES ? problem : forests.withoutTrees(budget);
  }

  /** Gives the number of their edges. */
  private int findTrees(Budget budget) {
    for (int[] clause : problem.cnf().clauses()) {
      budget.spend(clause.length);
      for (int i = 1; i < clause.length; i++) {
        int first = root(variable(clause[0]));
        int second = root(variable(clause[i]));
        parents[second] = first;
        tangled[first] |= tangled[second] || first == second || clause.length > 2;
      }
    }
    int count = 0;
    for (int[] clause : problem.cnf().clauses()) {
      count += clause.length == 2 && isInTree(variable(clause[0])) ? 1 : 0;
    }
    return count;
  }

  private Problem withoutTrees(Budget budget) {
    IntList kept = new IntList();
    for (int variable = 0; variable < parents.length; variable++) {
      if (!isInTree(variable)) {
        kept.add(variable);
      }
    }
    Formula.Builder trees = new Formula.Builder();
    List<int[]> rest = new ArrayList<>();
    for (int[] clause : problem.cnf().clauses()) {
      if (clause.length > 0 && isInTree(variable(clause[0]))) {
        for (int literal : clause) {
          trees.addLiteral((Literals.isPositive(literal) ? 1 : -1) * (variable(literal) + 1));
        }
        trees.endClause();
      } else {
        rest.add(clause);
      }
    }
    BigInteger models = count(trees.build(parents.length), budget).shiftRight(kept.size());
    if (models.signum() == 0) {
      rest.add(new int[0]);
    }
    return problem.rewritten(rest.toArray(new int[0][]), kept.toArray(), problem.weights(), models);
  }

  private static BigInteger count(Formula trees, Budget budget) {
    try {
      return TreeCharges.count(trees, budget);
    } catch (NotAForest e) {
      throw new IllegalStateException("Union-find missed a cycle", e);
    }
  }

  private boolean isInTree(int variable) {
    return !tangled[root(variable)];
  }

  private int root(int variable) {
    int at = variable;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
