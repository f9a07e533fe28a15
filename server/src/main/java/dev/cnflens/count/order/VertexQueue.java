package dev.cnflens.count.order;

/** A tournament tree over the vertices, which finds the one of least cost as costs change. */
final class VertexQueue {
  private static final long GONE = Long.MAX_VALUE;

  private final long[] costs;
  private final int[] winners;

  VertexQueue(long[] costs) {
    this.costs = costs;
    int n = costs.length;
    winners = new int[2 * n];
    for (int node = 2 * n - 1; node > 0; node--) {
      winners[node] = node >= n ? node - n : playOff(node);
    }
  }

  int cheapest() {
    return winners[1];
  }

  void remove(int vertex) {
    update(vertex, GONE);
  }

  void update(int vertex, long cost) {
    costs[vertex] = cost;
    for (int node = (vertex + costs.length) / 2; node > 0; node /= 2) {
      int winner = playOff(node);
      if (winner == winners[node] && winner != vertex) {
        return;
      }
      winners[node] = winner;
    }
  }

  private int playOff(int node) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    return costs[left] <= costs[right] ? left : right;
  }
}
