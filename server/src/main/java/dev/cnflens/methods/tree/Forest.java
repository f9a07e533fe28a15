package dev.cnflens.methods.tree;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.DisjointSets;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.UsedVariables;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The constraint graph of an acyclic 2-CNF formula, each tree rooted at its highest variable. A
 * vertex is the index of a used variable. Clauses over the same two variables share one edge, a
 * unit clause restricts its vertex, and a tautology is left out.
 */
final class Forest {
  static final int NO_PARENT = -1;

  private final UsedVariables variables;
  private final DisjointSets components;

  /** By pair of vertices: the values that clauses forbid, as {@link #bit} of lower and higher. */
  private final Map<Long, Integer> edges = new HashMap<>();

  /** Neighbour lists, linked through half-edges: 2e and 2e + 1 are the two ends of edge e. */
  private final int[] firstHalf;

  private final int[] nextHalf;
  private final int[] target;

  /** By vertex: the values that unit clauses forbid, as {@link #bit} of a value with itself. */
  private final int[] forbidden;

  private final int[] parents;
  private boolean hasEmptyClause;

  Forest(Formula formula, Budget budget) throws NotAForest {
    variables = new UsedVariables(formula);
    int vertices = variables.count();
    components = new DisjointSets(vertices);
    firstHalf = new int[vertices];
    Arrays.fill(firstHalf, -1);
    nextHalf = new int[2 * vertices];
    target = new int[2 * vertices];
    forbidden = new int[vertices];
    parents = new int[vertices];
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      budget.spend(formula.length(clause) + 1L);
      add(clause, formula.clause(clause));
    }
  }

  private void add(int index, Clause clause) throws NotAForest {
    if (clause.isTautology()) {
      return;
    }
    switch (clause.size()) {
      case 0 -> hasEmptyClause = true;
      case 1 -> {
        boolean value = clause.literal(0) < 0;
        forbidden[variables.indexOf(clause.literal(0))] |= bit(value, value);
      }
      case 2 -> addEdge(index, clause.literal(0), clause.literal(1));
      default ->
          throw new NotAForest(index, "is too long: it has " + clause.size() + " literals, not 2");
    }
  }

  private void addEdge(int index, int lowLiteral, int highLiteral) throws NotAForest {
    int low = variables.indexOf(lowLiteral);
    int high = variables.indexOf(highLiteral);
    Integer earlier = edges.get(key(low, high));
    if (earlier == null) {
      if (!components.connect(low, high)) {
        throw new NotAForest(index, "closes a cycle");
      }
      link(2 * edges.size(), low, high);
      link(2 * edges.size() + 1, high, low);
    }
    int falsifying = bit(lowLiteral < 0, highLiteral < 0);
    edges.put(key(low, high), earlier == null ? falsifying : earlier | falsifying);
  }

  private void link(int half, int from, int to) {
    target[half] = to;
    nextHalf[half] = firstHalf[from];
    firstHalf[from] = half;
  }

  private long key(int low, int high) {
    return (long) low * variables.count() + high;
  }

  private static int bit(boolean first, boolean second) {
    return 1 << ((first ? 2 : 0) + (second ? 1 : 0));
  }

  /** Every vertex after its children. It must be called before {@link #parent}. */
  int[] postOrder() {
    int[] order = new int[variables.count()];
    int[] stack = new int[order.length];
    int unplaced = order.length;
    for (int root = order.length - 1; root >= 0; root--) {
      int depth = 0;
      if (components.root(root) == root) {
        parents[root] = NO_PARENT;
        stack[depth++] = root;
      }
      while (depth > 0) {
        int vertex = stack[--depth];
        order[--unplaced] = vertex;
        for (int half = firstHalf[vertex]; half >= 0; half = nextHalf[half]) {
          if (target[half] != parents[vertex]) {
            parents[target[half]] = vertex;
            stack[depth++] = target[half];
          }
        }
      }
    }
    return order;
  }

  int parent(int vertex) {
    return parents[vertex];
  }

  UsedVariables variables() {
    return variables;
  }

  boolean hasEmptyClause() {
    return hasEmptyClause;
  }

  boolean hasUnits(int vertex) {
    return forbidden[vertex] != 0;
  }

  /** Keeps the values of a vertex that its unit clauses allow. */
  TransferMatrix units(int vertex) {
    return TransferMatrix.of(
        (forbidden[vertex] & bit(true, true)) == 0,
        false,
        false,
        (forbidden[vertex] & bit(false, false)) == 0);
  }

  /** Leads from a vertex's values to those of its parent that the edge between them allows. */
  TransferMatrix edgeToParent(int vertex) {
    int parent = parents[vertex];
    int mask = edges.getOrDefault(key(Math.min(vertex, parent), Math.max(vertex, parent)), 0);
    boolean parentIsLow = parent < vertex;
    return TransferMatrix.of(
        (mask & bit(true, true)) == 0,
        (mask & bit(parentIsLow, !parentIsLow)) == 0,
        (mask & bit(!parentIsLow, parentIsLow)) == 0,
        (mask & bit(false, false)) == 0);
  }
}
