package dev.cnflens.count.order;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.order.Cutter.Cut;
import dev.cnflens.formula.IntList;
import java.util.SplittableRandom;

/**
 * Nested dissection: cuts a graph by a small separator, then its parts, for a few levels. A greedy
 * order sees only neighbourhoods; told to leave these separators for last, it is often narrower on
 * circuits and plans.
 */
final class Dissection {
  private static final int SMALLEST_PART = 24;
  private static final int TRIES = 4;

  private final Graph graph;
  private final SplittableRandom random;
  private final int largestCut;
  private final Budget budget;
  private final int[] stages;

  /** By vertex: its position in its part. */
  private final int[] local;

  private Dissection(Graph graph, int largestCut, SplittableRandom random, Budget budget) {
    this.graph = graph;
    this.random = random;
    this.largestCut = largestCut;
    this.budget = budget;
    stages = new int[graph.vertices()];
    local = new int[graph.vertices()];
  }

  /** By vertex: {@code levels} in a first separator, one less in the next ones, 0 in none. */
  static int[] stages(
      Graph graph, int levels, int largestCut, SplittableRandom random, Budget budget) {
    Dissection dissection = new Dissection(graph, largestCut, random, budget);
    for (int stage = levels; stage > 0; stage--) {
      boolean[] seen = new boolean[graph.vertices()];
      for (int vertex = 0; vertex < seen.length; vertex++) {
        if (!seen[vertex] && dissection.stages[vertex] == 0) {
          dissection.cut(dissection.partOf(vertex, seen), stage);
        }
      }
    }
    return dissection.stages;
  }

  private IntList partOf(int start, boolean[] seen) {
    IntList part = new IntList();
    part.add(start);
    seen[start] = true;
    for (int head = 0; head < part.size(); head++) {
      local[part.get(head)] = head;
      for (int neighbour : graph.neighbours(part.get(head)).toArray()) {
        if (!seen[neighbour] && stages[neighbour] == 0) {
          seen[neighbour] = true;
          part.add(neighbour);
        }
      }
    }
    return part;
  }

  private void cut(IntList part, int stage) {
    if (part.size() < SMALLEST_PART) {
      return;
    }
    int[][] neighbours = new int[part.size()][];
    for (int i = 0; i < neighbours.length; i++) {
      IntList within = new IntList();
      for (int neighbour : graph.neighbours(part.get(i)).toArray()) {
        if (stages[neighbour] == 0) {
          within.add(local[neighbour]);
        }
      }
      neighbours[i] = within.toArray();
    }
    Cutter cutter = new Cutter(neighbours, budget);
    int smallestSide = (int) (part.size() * random.nextDouble(0.05, 0.35));
    Cut best = Cut.NONE;
    for (int i = 0; i < TRIES; i++) {
      int source = random.nextInt(part.size());
      int target = random.nextInt(part.size());
      if (source != target && !graph.neighbours(part.get(source)).contains(part.get(target))) {
        best = cutter.between(source, target, smallestSide, largestCut, best);
      }
    }
    for (int vertex : best.vertices()) {
      stages[part.get(vertex)] = stage;
    }
  }
}
