package dev.cnflens.count.search;

import static java.math.BigInteger.ZERO;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A finished search as a decision-DNNF, with the value of each node. A node is a sum of at most two
 * branches, and a branch a product of <em>factors</em>. A factor is a number that stands for a
 * literal, a free variable or an earlier node, in that order of ranges. The last node is the whole
 * problem, and has one branch, or none if there is no model.
 *
 * <p>It is immutable once its builder has finished.
 */
public final class Circuit {
  private static final int BYTES_PER_BRANCH = 160;

  private final CountingInstance problem;
  private final int firstFree;
  private final int firstNode;

  /** By node: the factors of each branch. */
  private final List<int[][]> nodes;

  /** By factor. */
  private final List<BigInteger> values;

  /** By node: the value of its first branch. */
  private final List<BigInteger> firstBranches;

  private long bytes;

  public Circuit(CountingInstance problem) {
    this.problem = problem;
    firstFree = 2 * problem.variables();
    firstNode = firstFree + problem.variables();
    nodes = new ArrayList<>();
    values = new ArrayList<>();
    firstBranches = new ArrayList<>();
    for (int factor = 0; factor < firstNode; factor++) {
      values.add(
          factor < firstFree ? problem.weight(factor) : problem.freeWeight(factor - firstFree));
    }
  }

  /** The same nodes, with values of its own. */
  private Circuit(Circuit other) {
    problem = other.problem;
    firstFree = other.firstFree;
    firstNode = other.firstNode;
    nodes = other.nodes;
    values = new ArrayList<>(other.values);
    firstBranches = new ArrayList<>(other.firstBranches);
    bytes = other.bytes;
  }

  /** Adds the sum of these products, and gives the factor that stands for it. */
  public int addNode(List<int[]> products) {
    nodes.add(products.toArray(new int[0][]));
    values.add(ZERO);
    firstBranches.add(ZERO);
    evaluate(root(), new MutableCount());
    for (int[] factors : products) {
      bytes += BYTES_PER_BRANCH + 4L * factors.length + total().bitLength() / Byte.SIZE;
    }
    return root();
  }

  public CountingInstance problem() {
    return problem;
  }

  /** The number of factors, which is also the factor that the next node will have. */
  public int size() {
    return values.size();
  }

  public int root() {
    return size() - 1;
  }

  public boolean isLiteral(int factor) {
    return factor < firstFree;
  }

  public boolean isNode(int factor) {
    return factor >= firstNode;
  }

  public int freeFactor(int variable) {
    return firstFree + variable;
  }

  /** The variable of a factor that is no node. */
  public int variable(int factor) {
    return isLiteral(factor) ? Literals.variable(factor) : factor - firstFree;
  }

  /** The factors of each of a node's branches. The caller must not change them. */
  public int[][] branches(int node) {
    return nodes.get(node - firstNode);
  }

  public BigInteger value(int factor) {
    return values.get(factor);
  }

  public BigInteger branchValue(int node, int branch) {
    BigInteger first = firstBranches.get(node - firstNode);
    return branch == 0 ? first : value(node).subtract(first);
  }

  public BigInteger total() {
    return value(root());
  }

  public long bytes() {
    return bytes;
  }

  /** The part of the total in which some shown literals are true. */
  public BigInteger assuming(int[] literals, Budget budget) {
    return conditioned(literals, budget).total();
  }

  /**
   * This circuit with the weight 0 for the negations of some shown literals. One pass from the
   * first node to the last works out anew only what depends on them.
   */
  public Circuit conditioned(int[] literals, Budget budget) {
    Circuit result = new Circuit(this);
    boolean[] changed = new boolean[size()];
    for (int literal : literals) {
      assert !problem.isHidden(Literals.variable(literal));
      int free = freeFactor(Literals.variable(literal));
      result.values.set(Literals.not(literal), ZERO);
      result.values.set(free, result.value(literal));
      changed[Literals.not(literal)] = true;
      changed[free] = true;
    }
    MutableCount product = new MutableCount();
    for (int node = firstNode; node < size(); node++) {
      for (int[] factors : branches(node)) {
        budget.spend(factors.length);
        for (int i = 0; i < factors.length && !changed[node]; i++) {
          changed[node] = changed[factors[i]];
        }
      }
      if (changed[node]) {
        result.evaluate(node, product);
        budget.spend(4L * product.words());
      }
    }
    return result;
  }

  private void evaluate(int node, MutableCount product) {
    int[][] branches = branches(node);
    BigInteger first = branches.length == 0 ? ZERO : product(branches[0], product);
    firstBranches.set(node - firstNode, first);
    values.set(node, branches.length < 2 ? first : first.add(product(branches[1], product)));
  }

  private BigInteger product(int[] factors, MutableCount product) {
    for (int factor : factors) {
      if (value(factor).signum() == 0) {
        return ZERO;
      }
    }
    product.set(1);
    for (int factor : factors) {
      if (!isLiteral(factor) || problem.isWeighted()) {
        product.multiply(value(factor));
      }
    }
    return product.value();
  }
}
