package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Cnf;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * How near each variable is to the centre of a tree decomposition. It goes by names, so it serves
 * other versions of the formula too; branching alike in them is what makes their components recur.
 */
public final class Ranking {
  /**
   * What one bag nearer the centre is worth, in open clauses: they only break ties. Within a bag,
   * preferring the variables that are in most bags is slower.
   */
  private static final double STEP = 1e9;

  private static final int WIDEST_ANNEALED = 150;

  /** Above this width, annealing cannot bring a tree within the reach of tables. */
  private static final int WIDEST_FOR_TABLES = 64;

  /** Nor can it make one narrow whose largest bag holds more than this part of the variables. */
  private static final double NEARLY_NARROW = 0.35;

  private final int[] names;
  private final int[] depths;
  private final double cost;
  private final OptionalInt width;
  private final boolean narrow;
  private final @Nullable ContractionTree tree;

  private Ranking(
      int[] names, @Nullable TreeDecomposition decomposition, @Nullable ContractionTree tree) {
    this.names = names;
    this.tree = tree;
    width = decomposition == null ? OptionalInt.empty() : OptionalInt.of(decomposition.width());
    cost = decomposition == null ? names.length : decomposition.cost();
    narrow = decomposition != null && decomposition.isNarrow();
    depths =
        decomposition != null && narrow
            ? decomposition.depths(names.length)
            : new int[names.length];
  }

  /** From the best of some decompositions, as far as {@code effort} steps go. */
  public static Ranking of(CountingInstance problem, int tries, long effort, Budget budget) {
    return of(problem, tries, effort, Policy.STANDARD, budget);
  }

  public static Ranking of(
      CountingInstance problem, int tries, long effort, Policy policy, Budget budget) {
    Cnf cnf = problem.cnf();
    TreeDecomposition best = Decomposer.decompose(cnf, tries, effort, policy, budget);
    ContractionTree tree = null;
    if (best != null && tries > Decomposer.PLAIN_TRIES && isWorthAnnealing(best, cnf)) {
      long steps =
          policy.uses(Knob.ANNEALING) ? Math.min(effort, (long) Math.pow(2, best.cost())) : 0;
      tree = ContractionTree.of(cnf, best.eliminationOrder(), budget);
      tree = TreeAnnealing.improve(tree, steps, new SplittableRandom(effort), budget);
      int[] order = tree.eliminationOrder(tree.boundaries(budget));
      TreeDecomposition annealed = new GreedyElimination(cnf, false, null, budget).follow(order);
      best = annealed.cost() < best.cost() ? annealed : best;
    }
    int[] names = new int[problem.variables()];
    for (int variable = 0; variable < names.length; variable++) {
      names[variable] = problem.name(variable);
    }
    return new Ranking(names, best, tree);
  }

  /** A clause with a vertex of its own in the graph is too long for a contraction tree. */
  private static boolean isWorthAnnealing(TreeDecomposition decomposition, Cnf cnf) {
    return cnf.clauses().length > 0
        && Arrays.stream(cnf.clauses()).allMatch(clause -> clause.length > 0)
        && decomposition.width() <= WIDEST_ANNEALED
        && decomposition.width() <= Math.max(WIDEST_FOR_TABLES, NEARLY_NARROW * cnf.variables())
        && decomposition.eliminationOrder().length == cnf.variables();
  }

  /** The annealed tree of the instance that this was made for, if there is one. */
  public Optional<ContractionTree> tree() {
    return Optional.ofNullable(tree);
  }

  /** The size of the problem that it was made for. */
  public int variables() {
    return names.length;
  }

  /** The size of the largest bag, if a decomposition was found. */
  public OptionalInt width() {
    return width;
  }

  /** See {@link TreeDecomposition#cost}. */
  public double cost() {
    return cost;
  }

  /**
   * Whether the decomposition is worth following. If it is not, all variables rank alike, since
   * following a wide one loosely is no better than ignoring it.
   */
  public boolean isNarrow() {
    return narrow;
  }

  /** By variable: 0 at the centre, and lowest at the rim and for one that is unknown. */
  public double[] priorities(CountingInstance problem) {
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
      priorities[variable] = -STEP * (found ? depths[known] : rim);
    }
    return priorities;
  }
}
