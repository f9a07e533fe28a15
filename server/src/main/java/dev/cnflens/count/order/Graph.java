package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;

/**
 * A mutable graph that starts with a vertex for each variable and an edge between variables that
 * share a clause. A very long clause would make a huge clique, and gets a vertex of its own
 * instead.
 */
final class Graph {
  private static final int LONGEST_CLIQUE = 64;

  private final IntSet[] neighbours;

  Graph(Cnf cnf, Budget budget) {
    int vertices = cnf.variables();
    for (int[] clause : cnf.clauses()) {
      vertices += clause.length > LONGEST_CLIQUE ? 1 : 0;
    }
    neighbours = new IntSet[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      neighbours[vertex] = new IntSet();
    }
    int hub = cnf.variables();
    for (int[] clause : cnf.clauses()) {
      boolean isLong = clause.length > LONGEST_CLIQUE;
      for (int i = 0; i < clause.length; i++) {
        if (isLong) {
          connect(hub, Literals.variable(clause[i]));
        }
        for (int j = 0; j < i && !isLong; j++) {
          connect(Literals.variable(clause[i]), Literals.variable(clause[j]));
        }
        budget.spend(isLong ? 4 : 4L * i);
      }
      hub += isLong ? 1 : 0;
    }
  }

  int vertices() {
    return neighbours.length;
  }

  IntSet neighbours(int vertex) {
    return neighbours[vertex];
  }

  /** Forgets the neighbours of a vertex that they have dropped. */
  void isolate(int vertex) {
    neighbours[vertex] = new IntSet();
  }

  void connect(int a, int b) {
    neighbours[a].add(b);
    neighbours[b].add(a);
  }
}
