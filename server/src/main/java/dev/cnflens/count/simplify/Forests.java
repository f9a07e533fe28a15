package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.formula.DisjointSets;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.methods.tree.NotAForest;
import dev.cnflens.methods.tree.TreeCharges;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts the components that are trees of binary clauses by their charges, in one pass, and takes
 * them out. The search would need a pass for each halving of a tree.
 *
 * <p>A tree that hangs on a larger component stays. Folding it into its neighbour's weights saves
 * some steps, but turns a plain search into a slower, weighted one.
 */
public final class Forests {
  /** Below this, the search is as quick, and its cache serves the next edit. */
  private static final int FEWEST_EDGES = 10_000;

  private final CountingInstance problem;
  private final DisjointSets components;

  /** By root: whether its component has a cycle or a longer clause. */
  private final boolean[] tangled;

  private Forests(CountingInstance problem) {
    this.problem = problem;
    components = new DisjointSets(problem.variables());
    tangled = new boolean[problem.variables()];
  }

  /** The problem without its trees, if it is a plain one and they are large. */
  public static CountingInstance splitOff(CountingInstance problem, Budget budget) {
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
        int first = components.root(variable(clause[0]));
        int second = components.root(variable(clause[i]));
        boolean closesCycle = !components.connect(first, second);
        tangled[components.root(first)] =
            tangled[first] || tangled[second] || closesCycle || clause.length > 2;
      }
    }
    int count = 0;
    for (int[] clause : problem.cnf().clauses()) {
      count += clause.length == 2 && isInTree(variable(clause[0])) ? 1 : 0;
    }
    return count;
  }

  private CountingInstance withoutTrees(Budget budget) {
    IntList kept = new IntList();
    for (int variable = 0; variable < problem.variables(); variable++) {
      if (!isInTree(variable)) {
        kept.add(variable);
      }
    }
    Formula.Builder trees = new Formula.Builder();
    List<int[]> rest = new ArrayList<>();
    for (int[] clause : problem.cnf().clauses()) {
      if (clause.length > 0 && isInTree(variable(clause[0]))) {
        for (int literal : clause) {
          trees.addLiteral(Literals.toDimacs(literal, variable(literal) + 1));
        }
        trees.endClause();
      } else {
        rest.add(clause);
      }
    }
    BigInteger models = count(trees.build(problem.variables()), budget).shiftRight(kept.size());
    if (models.signum() == 0) {
      rest.add(new int[0]);
    }
    return problem.rewritten(
        rest.toArray(new int[0][]),
        kept.toArray(),
        problem.weights(),
        problem.roles(),
        models,
        budget);
  }

  private static BigInteger count(Formula trees, Budget budget) {
    try {
      return TreeCharges.count(trees, budget);
    } catch (NotAForest e) {
      throw new IllegalStateException("Union-find missed a cycle", e);
    }
  }

  private boolean isInTree(int variable) {
    return !tangled[components.root(variable)];
  }
}
