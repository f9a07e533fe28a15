package dev.cnflens.count.contraction;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.order.ContractionTree;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The shape and the order of the tables for a {@link ContractionTree}. Immutable.
 *
 * <p>Where a table would be too large, some variables are <em>sliced</em>: they are left out of all
 * tables, and the tree is evaluated once for each assignment to them. The variables that are in the
 * dearest joins go first, since the work on those joins is only divided, and not repeated. While
 * that holds, slicing goes on until the tables fit the processor's cache.
 */
final class Schedule {
  /** The steps that it takes to set up a table, however small. */
  static final int STEPS_PER_NODE = 60;

  private static final int NO_VARIABLE = -1;
  private static final int JOINS_AHEAD = 3;
  private static final int CACHED_TABLE_BITS = 16;

  /** The most that slicing a variable for the cache's sake may multiply the work by. */
  private static final double HARMLESS_REPETITION = 1.04;

  /** About the share of a small table's entries that are not 0, for a first estimate. */
  private static final double DENSITY = 0.5;

  final ContractionTree tree;

  /** By node: the variable at each bit of its table's index. See {@link #layOut}. */
  final int[][] indexes;

  final IntList sliced = new IntList();

  /** The clauses that have sliced variables only. */
  final int[][] slicedClauses;

  /** By node: the variables that its work ranges over, which are those of its children. */
  private final int[][] bags;

  /** The nodes, children first. The child with the larger needs goes first, to save memory. */
  final int[] nodes;

  /** The most table entries that are held at once. */
  final long peakEntries;

  /** A schedule in which no table has more than 2^tableBits entries. It takes over the arrays. */
  Schedule(ContractionTree tree, int[][] boundaries, int tableBits, Budget budget) {
    this.tree = tree;
    indexes = boundaries;
    bags = boundaries.clone();
    int[] parents = new int[tree.size()];
    for (int node = tree.leafCount(); node < bags.length; node++) {
      int[] left = boundaries[tree.left(node)];
      int[] right = boundaries[tree.right(node)];
      budget.spend(20L * (left.length + right.length));
      bags[node] = concat(left, without(right, left));
      parents[tree.left(node)] = node;
      parents[tree.right(node)] = node;
    }
    while (widest(indexes) > tableBits) {
      slice(bestToSlice(tableBits, budget));
    }
    while (widest(indexes) > CACHED_TABLE_BITS) {
      int variable = bestToSlice(widest(indexes) - 1, budget);
      if (2 * stepsWithout(variable) > HARMLESS_REPETITION * stepsWithout(NO_VARIABLE)) {
        break;
      }
      slice(variable);
    }
    for (int node = tree.leafCount(); node < indexes.length; node++) {
      layOut(node, parents);
    }
    BitSet isSliced = new BitSet();
    Arrays.stream(sliced.toArray()).forEach(isSliced::set);
    slicedClauses =
        Arrays.stream(tree.cnf().clauses())
            .filter(clause -> Arrays.stream(clause).map(Literals::variable).allMatch(isSliced::get))
            .toArray(int[][]::new);
    long[] needs = needs();
    nodes = childrenFirst(needs);
    peakEntries = needs[tree.size() - 1];
  }

  static int widest(int[][] boundaries) {
    int widest = 0;
    for (int[] boundary : boundaries) {
      widest = Math.max(widest, boundary.length);
    }
    return widest;
  }

  /** A variable's place in an index, or -1. */
  static int bitOf(int[] index, int variable) {
    int bit = index.length - 1;
    while (bit >= 0 && index[bit] != variable) {
      bit--;
    }
    return bit;
  }

  /** About the steps of one evaluation of the tree in floating point. */
  double stepsPerSlice() {
    return stepsWithout(NO_VARIABLE);
  }

  /** The child with the larger table. */
  int largeChild(int node) {
    int left = tree.left(node);
    int right = tree.right(node);
    return indexes[left].length >= indexes[right].length ? left : right;
  }

  int smallChild(int node) {
    return tree.left(node) ^ tree.right(node) ^ largeChild(node);
  }

  /**
   * Puts the variables that only the large child has on the lowest bits, so that a {@link Join}
   * writes each block in one piece. Those that the next joins leave alone go lowest, so that those
   * joins read whole cache lines.
   */
  private void layOut(int node, int[] parents) {
    int[] small = indexes[smallChild(node)];
    int[] unused = without(indexes[largeChild(node)], small);
    int[] used = small;
    for (int i = 0, child = node; i < JOINS_AHEAD && child < tree.size() - 1; i++) {
      int parent = parents[child];
      int[] stillUnused = without(unused, indexes[tree.left(parent) ^ tree.right(parent) ^ child]);
      used = concat(without(unused, stillUnused), used);
      unused = stillUnused;
      child = parent;
    }
    indexes[node] = without(concat(unused, used), without(bags[node], indexes[node]));
  }

  /** As {@link #stepsPerSlice}, if one more variable were sliced. */
  private double stepsWithout(int variable) {
    double products = 0;
    for (int node = 0; node < tree.size(); node++) {
      int bits = 0;
      for (int other : bags[node]) {
        bits += other == variable ? 0 : 1;
      }
      products += Math.scalb(DENSITY, bits);
    }
    return products / FloatingPoint.PRODUCTS_PER_STEP + (double) STEPS_PER_NODE * tree.size();
  }

  /** Of the variables in tables that are too large, the one in the dearest joins. */
  private int bestToSlice(int tableBits, Budget budget) {
    double[] costs = new double[tree.cnf().variables()];
    for (int node = 0; node < indexes.length; node++) {
      int[] bag = bags[node];
      budget.spend(10L + 2L * bag.length);
      for (int variable : bag) {
        costs[variable] += Math.scalb(1.0, bag.length);
      }
    }
    int best = NO_VARIABLE;
    for (int[] index : indexes) {
      for (int i = 0; index.length > tableBits && i < index.length; i++) {
        best = best < 0 || costs[index[i]] > costs[best] ? index[i] : best;
      }
    }
    return best;
  }

  private void slice(int variable) {
    sliced.add(variable);
    for (int node = 0; node < indexes.length; node++) {
      indexes[node] = without(indexes[node], variable);
      bags[node] = without(bags[node], variable);
    }
  }

  private static int[] without(int[] variables, int... unwanted) {
    int[] kept = new int[variables.length];
    int count = 0;
    for (int variable : variables) {
      if (bitOf(unwanted, variable) < 0) {
        kept[count++] = variable;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static int[] concat(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** By node: the most entries held at once while its table is made. */
  private long[] needs() {
    long[] needs = new long[tree.size()];
    for (int node = 0; node < needs.length; node++) {
      needs[node] = entries(node);
      if (node >= tree.leafCount()) {
        int first = firstChild(node, needs);
        int second = tree.left(node) ^ tree.right(node) ^ first;
        long atTheEnd = entries(first) + entries(second) + entries(node);
        needs[node] = Math.max(atTheEnd, Math.max(needs[first], entries(first) + needs[second]));
      }
    }
    return needs;
  }

  private int firstChild(int node, long[] needs) {
    int left = tree.left(node);
    int right = tree.right(node);
    return needs[left] - entries(left) >= needs[right] - entries(right) ? left : right;
  }

  private int[] childrenFirst(long[] needs) {
    int[] order = new int[tree.size()];
    IntList pending = new IntList();
    pending.add(tree.size() - 1);
    for (int position = order.length - 1; position >= 0; position--) {
      int node = pending.pop();
      order[position] = node;
      if (node >= tree.leafCount()) {
        int first = firstChild(node, needs);
        pending.add(first);
        pending.add(tree.left(node) ^ tree.right(node) ^ first);
      }
    }
    return order;
  }

  private long entries(int node) {
    return 1L << indexes[node].length;
  }
}
