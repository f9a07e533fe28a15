package dev.cnflens.formula;

import java.util.Arrays;

/** Union-find with path halving, on the numbers from 0. A set's highest member is its root. */
public final class DisjointSets {
  private final int[] parents;

  /** Each member begins in a set of its own. */
  public DisjointSets(int members) {
    parents = new int[members];
    Arrays.setAll(parents, member -> member);
  }

  /** For a hot loop that links the roots by a rule of its own. A root is its own parent. */
  public static int rootIn(int[] parents, int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  public int root(int member) {
    return rootIn(parents, member);
  }

  /** Joins the sets of two members; false if they were one before. */
  public boolean connect(int first, int second) {
    int firstRoot = root(first);
    int secondRoot = root(second);
    parents[Math.min(firstRoot, secondRoot)] = Math.max(firstRoot, secondRoot);
    return firstRoot != secondRoot;
  }
}
