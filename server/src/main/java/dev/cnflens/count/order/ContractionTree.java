package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.DisjointSets;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * An order in which to join a formula's clauses, two groups at a time: a binary tree whose leaves
 * are clauses. A node's <em>boundary</em> is the set of variables that its clauses share with the
 * other clauses, and a leaf's is all its variables. Joining two nodes takes one operation for each
 * assignment to both boundaries. The unions of those pairs are the bags of a tree decomposition.
 *
 * <p>The leaves are the nodes from 0 on. Every other node comes after its children.
 */
public final class ContractionTree {
  private final Cnf cnf;

  /** By leaf: a clause, followed by clauses that have no other variables than it. */
  private final int[][] leaves;

  /** By node; unused for a leaf. */
  private final int[] left;

  private final int[] right;

  ContractionTree(Cnf cnf, int[][] leaves, int[] left, int[] right) {
    assert left.length == 2 * leaves.length - 1 : "a full binary tree";
    this.cnf = cnf;
    this.leaves = leaves;
    this.left = left;
    this.right = right;
  }

  /**
   * The tree of bucket elimination: for each variable in turn, all that holds it is joined. Needs
   * at least one clause, and none that is empty.
   */
  static ContractionTree of(Cnf cnf, int[] eliminationOrder, Budget budget) {
    int[][] leaves = groupClauses(cnf, budget);
    IntList[] leavesWith = new IntList[cnf.variables()];
    Arrays.setAll(leavesWith, variable -> new IntList());
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      for (int literal : cnf.clauses()[leaves[leaf][0]]) {
        leavesWith[Literals.variable(literal)].add(leaf);
      }
    }
    Joiner joiner = new Joiner(leaves.length);
    for (int variable : eliminationOrder) {
      budget.spend(10L * leavesWith[variable].size());
      for (int i = 1; i < leavesWith[variable].size(); i++) {
        joiner.join(leavesWith[variable].get(0), leavesWith[variable].get(i));
      }
    }
    for (int leaf = 1; leaf < leaves.length; leaf++) {
      joiner.join(0, leaf);
    }
    return new ContractionTree(cnf, leaves, joiner.left, joiner.right);
  }

  public Cnf cnf() {
    return cnf;
  }

  public int leafCount() {
    return leaves.length;
  }

  /** The number of nodes. The last is the root. */
  public int size() {
    return left.length;
  }

  /** A leaf's clauses, by index. The first has all the leaf's variables. Do not write to it. */
  public int[] clauses(int leaf) {
    return leaves[leaf];
  }

  public int left(int node) {
    return left[node];
  }

  public int right(int node) {
    return right[node];
  }

  /** By node: its boundary, in rising order. */
  public int[][] boundaries(Budget budget) {
    int[][] boundaries = new int[size()][];
    int[] holders = new int[cnf.variables()];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      boundaries[leaf] = variables(cnf.clauses()[leaves[leaf][0]]);
      for (int variable : boundaries[leaf]) {
        holders[variable]++;
      }
    }
    for (int node = leaves.length; node < size(); node++) {
      int[] first = boundaries[left[node]];
      int[] second = boundaries[right[node]];
      IntList boundary = new IntList();
      for (int i = 0, j = 0; i < first.length || j < second.length; ) {
        boolean inFirst = j == second.length || (i < first.length && first[i] <= second[j]);
        boolean inSecond = i == first.length || (j < second.length && second[j] <= first[i]);
        int variable = inFirst ? first[i] : second[j];
        i += inFirst ? 1 : 0;
        j += inSecond ? 1 : 0;
        holders[variable] -= inFirst && inSecond ? 1 : 0;
        if (holders[variable] > 1) {
          boundary.add(variable);
        }
      }
      boundaries[node] = boundary.toArray();
      budget.spend(10L + first.length + second.length);
    }
    assert leaves.length == 1 || boundaries[size() - 1].length == 0 : "the root shares nothing";
    return boundaries;
  }

  /** All variables, in the order in which they leave the boundaries; unused ones come first. */
  public int[] eliminationOrder(int[][] boundaries) {
    long[] byLastNode = new long[cnf.variables()];
    Arrays.setAll(byLastNode, variable -> variable);
    for (int node = leaves.length; node < size(); node++) {
      for (int child : new int[] {left[node], right[node]}) {
        for (int variable : boundaries[child]) {
          byLastNode[variable] = (long) node << Integer.SIZE | variable;
        }
      }
    }
    Arrays.sort(byLastNode);
    int[] order = new int[byLastNode.length];
    Arrays.setAll(order, position -> (int) byLastNode[position]);
    return order;
  }

  /** Another tree on the same leaves. */
  ContractionTree withChildren(int[] newLeft, int[] newRight) {
    return new ContractionTree(cnf, leaves, newLeft, newRight);
  }

  /** Longest first, each clause joins a leaf that has all its variables, or else starts one. */
  private static int[][] groupClauses(Cnf cnf, Budget budget) {
    int[][] clauses = cnf.clauses();
    Integer[] longestFirst = new Integer[clauses.length];
    Arrays.setAll(longestFirst, index -> index);
    Arrays.sort(longestFirst, Comparator.comparingInt(index -> -clauses[index].length));
    List<IntList> groups = new ArrayList<>();
    IntList[] groupsWith = new IntList[cnf.variables()];
    Arrays.setAll(groupsWith, variable -> new IntList());
    for (int index : longestFirst) {
      int[] variables = variables(clauses[index]);
      IntList candidates = groupsWith[variables[0]];
      for (int variable : variables) {
        candidates =
            groupsWith[variable].size() < candidates.size() ? groupsWith[variable] : candidates;
      }
      budget.spend(20L + 4L * candidates.size());
      int group = groups.size();
      for (int i = 0; i < candidates.size() && group == groups.size(); i++) {
        int[] first = clauses[groups.get(candidates.get(i)).get(0)];
        group = holdsAll(first, variables) ? candidates.get(i) : group;
      }
      if (group == groups.size()) {
        groups.add(new IntList());
        for (int variable : variables) {
          groupsWith[variable].add(group);
        }
      }
      groups.get(group).add(index);
    }
    return groups.stream().map(IntList::toArray).toArray(int[][]::new);
  }

  private static boolean holdsAll(int[] clause, int[] variables) {
    int found = 0;
    for (int i = 0; i < clause.length && found < variables.length; i++) {
      found += Literals.variable(clause[i]) == variables[found] ? 1 : 0;
    }
    return found == variables.length;
  }

  private static int[] variables(int[] clause) {
    int[] variables = new int[clause.length];
    Arrays.setAll(variables, i -> Literals.variable(clause[i]));
    return variables;
  }

  /** Builds a tree by union-find: joining two nodes gives their roots a new parent. */
  private static final class Joiner {
    final int[] left;
    final int[] right;
    private final DisjointSets subtrees;
    private int size;

    Joiner(int leaves) {
      left = new int[2 * leaves - 1];
      right = new int[left.length];
      subtrees = new DisjointSets(left.length);
      size = leaves;
    }

    void join(int one, int other) {
      int first = subtrees.root(one);
      int second = subtrees.root(other);
      if (first != second) {
        left[size] = first;
        right[size] = second;
        subtrees.connect(first, size);
        subtrees.connect(second, size++);
      }
    }
  }
}
