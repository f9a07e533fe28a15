package dev.cnflens.count.enumerate;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.count.problem.Role;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Counts by plain backtracking (DPLL), with no learned clauses, components or cache. A small,
 * tightly constrained formula neither falls apart nor repeats itself, so those only cost time
 * there, and a node of this search is many times cheaper. Its time grows with the number of models.
 * Even a small cache of recent residuals costs as much as it saves.
 *
 * <p>Under projection it branches on hidden variables last, and there stops at the first model. The
 * stack is explicit, so a search that its budget stops can go on.
 */
public final class Enumerator implements ResumableCount {
  private static final int MOST_VARIABLES = 2048;
  private static final int MOST_LONG_CLAUSES = 8192;

  /** With this many binary clauses for each long one, a formula is like a constraint problem. */
  private static final int BINARIES_PER_DOMAIN = 3;

  /** The first estimate counts for as much as having searched this share of the tree. */
  private static final double TRUST_IN_ESTIMATE = 0.05;

  /** A count that looks longer than this, some hours, is not begun. */
  private static final double MOST_STEPS = 1e12;

  /** A node of the search tree whose branches are not all counted yet. */
  private static final class Node {
    final Residual residual;

    /** The count of the finished branches, over the variables that are open here. */
    final MutableCount sum = new MutableCount();

    /** The literal of the branch under way, or of the next. */
    int literal;

    /** About what share of the work below lies where the literal is true. */
    double share;

    int branchesLeft;
    boolean hasModel;

    /** Whether only hidden variables are left to branch on, so that one model is enough. */
    boolean existential;

    Node(Residual residual) {
      this.residual = residual;
    }
  }

  private final CountingInstance problem;
  private final BitPropagator propagator;
  private final BranchingRule rule;
  private final ResidualWeights weights;

  /** The formula with nothing assigned. Its {@code possible} is the set of all literals. */
  private final Residual whole;

  /** The literals of the shown and the determined variables. */
  private final long[] decidable;

  private final Node[] stack;
  private int depth = -1;
  private boolean started;
  private boolean hasModel;

  private double estimatedSteps;
  private long spentSteps;

  /** The share of the tree that {@link #split} has handed to other enumerators. */
  private double givenUp;

  private Enumerator(CountingInstance problem, @Nullable BranchingRule trained) {
    this.problem = problem;
    propagator = new BitPropagator(problem.cnf());
    int longClauses = propagator.longClauses.length;
    if (trained != null) {
      rule = trained.copyFor(propagator);
    } else if (problem.cnf().clauses().length - longClauses >= BINARIES_PER_DOMAIN * longClauses) {
      rule = new ShortestClauseRule(propagator);
    } else {
      rule = new LookAheadRule(propagator);
    }
    whole = propagator.newResidual();
    weights = new ResidualWeights(problem, whole);
    decidable = new long[whole.possible.length];
    for (int literal = 0; literal < 2 * problem.variables(); literal++) {
      boolean isHidden = problem.role(variable(literal)) == Role.HIDDEN;
      decidable[Residual.word(literal)] |= isHidden ? 0 : Residual.bit(literal);
    }
    stack = new Node[problem.variables() + 1];
  }

  /**
   * A count of an instance.
   *
   * @param effort the steps for estimating how long the count takes, which also trains the rule
   * @throws NotApplicable if it is too large to copy its state at every node, or looks hopeless
   */
  public static ResumableCount of(CountingInstance problem, long effort, Budget budget) {
    if (problem.variables() > MOST_VARIABLES || longClauses(problem) > MOST_LONG_CLAUSES) {
      throw new NotApplicable(
          "takes at most 2,048 variables, and 8,192 clauses that are not binary");
    }
    Enumerator enumerator = new Enumerator(problem, null);
    enumerator.estimatedSteps = enumerator.estimateSteps(effort, budget);
    if (enumerator.bytes() > budget.memoryBytes()) {
      throw new NotApplicable("has no memory for its stack");
    } else if (enumerator.estimatedSteps >= MOST_STEPS) {
      throw new NotApplicable("would take hours or more to visit the models");
    }
    return enumerator;
  }

  @Override
  public long bytes() {
    return problem.variables() * (400L + 2L * problem.variables() + 2L * whole.lengths.length);
  }

  /** The first estimate, corrected by the steps that the finished share of the tree has taken. */
  @Override
  public long remainingSteps() {
    double untouched = started ? 0 : 1;
    double share = 1;
    for (int level = 0; level <= depth; level++) {
      Node node = stack[level];
      untouched += share * (node.branchesLeft == 2 ? 1 : node.branchesLeft * (1 - node.share));
      share *= node.share;
    }
    double finished = Math.max(0, 1 - untouched - givenUp);
    double whole =
        (TRUST_IN_ESTIMATE * estimatedSteps + (double) spentSteps) / (TRUST_IN_ESTIMATE + finished);
    return (long) (untouched * whole);
  }

  /** It can be wrong by an order of magnitude, and is more often too low. */
  private double estimateSteps(long effort, Budget budget) {
    Residual root = propagator.newResidual();
    if (!assignUnitClauses(root)) {
      return 0;
    }
    TreeSizeEstimate estimate = new TreeSizeEstimate(propagator, rule);
    for (long end = budget.spent() + effort; budget.spent() < end && !estimate.isHopeless(); ) {
      estimate.addPath(root, decidable, whole.possible);
      budget.spend(propagator.takeSteps() + root.copyOperations());
    }
    return estimate.steps();
  }

  @Override
  public Optional<BigInteger> advance(long steps, Budget budget) {
    if (!started) {
      started = true;
      Node root = node(0);
      if (assignUnitClauses(root.residual)) {
        enter(root, false);
      }
    }
    for (long end = budget.spent() + steps; !isOver() && budget.spent() < end; ) {
      if (stack[depth].branchesLeft > 0) {
        takeBranch(stack[depth]);
      } else {
        leave(stack[depth], stack[depth - 1]);
      }
      long taken = propagator.takeSteps();
      spentSteps += taken;
      budget.spend(taken);
    }
    return isOver() ? Optional.of(result(budget)) : Optional.empty();
  }

  @Override
  public boolean hasModel() {
    return hasModel;
  }

  /** Hands the untouched branch nearest the root to a new enumerator, if there is such a branch. */
  @Override
  public @Nullable Enumerator split() {
    IntList cube = new IntList();
    double share = 1;
    for (int level = 0; level < depth && !stack[level].existential; level++) {
      Node node = stack[level];
      if (node.branchesLeft > 0) {
        long before = remainingSteps();
        node.branchesLeft = 0;
        cube.add(not(node.literal));
        Enumerator other = new Enumerator(problem.assuming(cube.toArray()), rule);
        givenUp += share * (1 - node.share);
        other.estimatedSteps = (double) (before - remainingSteps());
        return other;
      }
      share *= node.share;
      cube.add(node.literal);
    }
    return null;
  }

  private BigInteger result(Budget budget) {
    if (depth < 0) {
      return BigInteger.ZERO;
    }
    MutableCount total = new MutableCount();
    total.multiply(stack[0].sum);
    weights.multiplyByAssigned(total, whole, stack[0].residual);
    return Products.multiply(total.value(), problem.factor(), budget);
  }

  private boolean isOver() {
    return depth < 0 || (depth == 0 && stack[0].branchesLeft == 0);
  }

  private void takeBranch(Node node) {
    if (node.branchesLeft-- == 1) {
      node.literal = not(node.literal);
      node.share = 1 - node.share;
    }
    Node child = node(depth + 1);
    if (propagator.branch(node.residual, node.literal, child.residual)) {
      enter(child, node.existential);
    } else {
      rule.noteConflict();
    }
    if (stack[depth] == node && node.branchesLeft == 1) {
      // The first branch was refuted at once, so all the work lies in the second.
      node.share = 0;
    }
  }

  /** Pushes a node whose residual is propagated, unless the rule refutes it. */
  private void enter(Node node, boolean existential) {
    int literal = existential ? Literals.NONE : rule.choose(node.residual, decidable);
    node.existential = literal == Literals.NONE && problem.needsProjection();
    if (node.existential) {
      literal = rule.choose(node.residual, whole.possible);
      assert literal < 0 || problem.isHidden(variable(literal)) : "a shown variable is left";
    }
    if (literal == BranchingRule.REFUTED) {
      return;
    }
    depth++;
    node.literal = literal;
    node.share = rule.shareOfChosen();
    node.hasModel = literal == Literals.NONE;
    node.branchesLeft = node.hasModel ? 0 : 2;
    node.sum.set(node.hasModel ? 1 : 0);
    if (node.hasModel) {
      hasModel = true;
      propagator.operations += weights.multiplyByOpen(node.sum, node.residual);
    }
  }

  private void leave(Node node, Node parent) {
    depth--;
    if (node.hasModel) {
      propagator.operations += weights.multiplyByAssigned(node.sum, parent.residual, node.residual);
      parent.sum.add(node.sum);
      parent.hasModel = true;
      parent.branchesLeft = parent.existential ? 0 : parent.branchesLeft;
    }
  }

  private boolean assignUnitClauses(Residual residual) {
    for (int[] clause : problem.cnf().clauses()) {
      if (clause.length == 0 || (clause.length == 1 && !assignUnit(residual, clause[0]))) {
        return false;
      }
    }
    return true;
  }

  private boolean assignUnit(Residual residual, int literal) {
    return residual.isOpen(literal)
        ? propagator.assign(residual, literal)
        : residual.isPossible(literal);
  }

  private Node node(int level) {
    if (stack[level] == null) {
      stack[level] = new Node(propagator.newResidual());
    }
    return stack[level];
  }

  private static long longClauses(CountingInstance problem) {
    return Arrays.stream(problem.cnf().clauses()).filter(clause -> clause.length > 2).count();
  }
}
