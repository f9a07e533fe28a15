package dev.cnflens.methods.tree;

/** The connected components of a graph whose edges arrive one by one, as disjoint sets. */
public final class Components {
  private final int[] parents;

  public Components(int vertices) {
    parents = new int[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      parents[vertex] = vertex;
    }
  }

  /** The highest vertex of a vertex's component. */
  public int root(int vertex) {
    int root = vertex;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Adds an edge; false if its ends were connected before. */
  public boolean connect(int first, int second) {
    int firstRoot = root(first);
    int secondRoot = root(second);
    parents[Math.min(firstRoot, secondRoot)] = Math.max(firstRoot, secondRoot);
    return firstRoot != secondRoot;
  }
}
