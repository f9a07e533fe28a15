package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Marks;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds a tree decomposition by taking vertices out one by one and making each one's neighbours a
 * clique. The next to go is the one with the fewest neighbours (min-degree), or the one that adds
 * the fewest edges (min-fill), which costs more and is usually narrower.
 */
final class GreedyElimination {
  /** A decomposition this wide guides nothing, so what is left goes into one bag. */
  private static final int WIDEST = 200;

  private static final int NONE = -1;
  private static final int TIE_BITS = 10;

  private final Graph graph;
  private final boolean byFill;
  private final Budget budget;

  /** By vertex: the pairs of its neighbours that have no edge. */
  private final long[] fill;

  private final int[] ties;
  private final int[] common;
  private final IntList changed = new IntList();
  private final Marks isChanged;

  private final VertexQueue queue;
  private final int[] order;

  /** By vertex: its neighbours when it was taken out. */
  private final int[][] separators;

  private int taken;

  /** Without randomness, ties go by number, which often follows the formula's structure. */
  GreedyElimination(Cnf cnf, boolean byFill, @Nullable SplittableRandom random, Budget budget) {
    this.byFill = byFill;
    this.budget = budget;
    graph = new Graph(cnf, budget);
    int n = graph.vertices();
    fill = new long[n];
    common = new int[n];
    isChanged = new Marks(n);
    ties = new int[n];

    order = new int[n];
    separators = new int[n][];
    if (byFill) {
      measureFill();
    }
    long[] costs = new long[n];
    for (int vertex = 0; vertex < n; vertex++) {
      ties[vertex] = random == null ? 0 : random.nextInt(1 << TIE_BITS);
      costs[vertex] = cost(vertex);
    }
    queue = new VertexQueue(costs);
  }

  /** Takes vertices out until the next has more neighbours than this. */
  void takeUpTo(int degree) {
    while (taken < order.length && graph.neighbours(queue.cheapest()).size() <= degree) {
      take(queue.cheapest());
    }
  }

  /**
   * Takes out one growing region, always by the cheapest vertex on its edge. On a grid or a plan
   * this moves one front across, where the cheapest vertex anywhere would start many that then
   * meet.
   */
  void sweep() {
    int vertex = taken < order.length ? queue.cheapest() : NONE;
    while (vertex != NONE && graph.neighbours(vertex).size() <= WIDEST) {
      int[] edge = take(vertex);
      vertex = NONE;
      for (int next : edge) {
        vertex = vertex == NONE || cost(next) < cost(vertex) ? next : vertex;
      }
    }
  }

  /** Takes all vertices out in a given order. */
  TreeDecomposition follow(int[] given) {
    for (int vertex : given) {
      take(vertex);
    }
    return finish();
  }

  TreeDecomposition finish() {
    takeUpTo(WIDEST);
    return new TreeDecomposition(order, taken, separators);
  }

  /** Gives the vertex's neighbours. */
  private int[] take(int vertex) {
    queue.remove(vertex);
    order[taken++] = vertex;
    separators[vertex] = eliminate(vertex);
    while (!changed.isEmpty()) {
      int other = changed.pop();
      queue.update(other, cost(other));
    }
    return separators[vertex];
  }

  private long cost(int vertex) {
    long degree = Math.min(graph.neighbours(vertex).size(), (1 << TIE_BITS) - 1);
    long tooWide = degree > WIDEST ? 1L << Integer.SIZE : 0;
    long primary = tooWide + (byFill ? Math.min(fill[vertex], Integer.MAX_VALUE) : 0);
    return (((primary << TIE_BITS) + degree) << TIE_BITS) + ties[vertex];
  }

  private void measureFill() {
    for (int vertex = 0; vertex < fill.length; vertex++) {
      long degree = graph.neighbours(vertex).size();
      fill[vertex] += degree * (degree - 1);
      for (int other : graph.neighbours(vertex).toArray()) {
        if (other > vertex) {
          int triangles = intersect(vertex, other);
          fill[vertex] -= triangles;
          fill[other] -= triangles;
        }
      }
      fill[vertex] /= 2;
    }
  }

  private int[] eliminate(int vertex) {
    int[] separator = graph.neighbours(vertex).toArray();
    isChanged.clear();
    isChanged.add(vertex);
    for (int i = 0; i < separator.length && (!byFill || fill[vertex] > 0); i++) {
      budget.spend(3L * i);
      for (int j = 0; j < i; j++) {
        if (!graph.neighbours(separator[i]).contains(separator[j])) {
          addEdge(separator[i], separator[j]);
        }
      }
    }
    for (int neighbour : separator) {
      fill[neighbour] -= graph.neighbours(neighbour).size() - separator.length;
      graph.neighbours(neighbour).remove(vertex);
      noteChange(neighbour);
    }
    graph.isolate(vertex);
    budget.spend(20L * separator.length + 20);
    return separator;
  }

  private void addEdge(int a, int b) {
    if (byFill) {
      int shared = intersect(a, b);
      for (int i = 0; i < shared; i++) {
        fill[common[i]]--;
        noteChange(common[i]);
      }
      fill[a] += graph.neighbours(a).size() - shared;
      fill[b] += graph.neighbours(b).size() - shared;
    }
    graph.connect(a, b);
  }

  private int intersect(int a, int b) {
    budget.spend(4L * Math.min(graph.neighbours(a).size(), graph.neighbours(b).size()));
    return graph.neighbours(a).intersect(graph.neighbours(b), common);
  }

  private void noteChange(int vertex) {
    if (isChanged.add(vertex)) {
      changed.add(vertex);
    }
  }
}
