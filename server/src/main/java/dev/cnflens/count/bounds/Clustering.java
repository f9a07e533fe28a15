package dev.cnflens.count.bounds;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Marks;
import dev.cnflens.sat.Occurrences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Gathers blocks into clusters that hold as many short clauses as possible, as a multilevel graph
 * partitioner coarsens its graph.
 */
final class Clustering {
  /** A longer clause excludes too little to be worth keeping together. */
  private static final int LONGEST_CLAUSE = 30;

  private final Cnf cnf;
  private final Adjacency occurrences;
  private final Marks seenClauses;
  private final Marks seenClusters;
  private final Marks isWithin;

  /** By variable. A cluster has the number of the block that it began with. */
  private final int[] clusterOf;

  // By cluster.
  private final int[] sizes;
  private final double[] ties;

  Clustering(Cnf cnf, Budget budget) {
    this.cnf = cnf;
    occurrences = Occurrences.byVariable(cnf.variables(), cnf.clauses(), budget);
    seenClauses = new Marks(cnf.clauses().length);
    seenClusters = new Marks(cnf.variables());
    isWithin = new Marks(cnf.variables());
    clusterOf = new int[cnf.variables()];
    sizes = new int[cnf.variables()];
    ties = new double[cnf.variables()];
  }

  /**
   * Lets each block, the smallest first, join the cluster that it is most tied to, if that leaves
   * the cluster within a number of variables. Needs blocks that hold each variable once.
   */
  List<List<VariableBlock>> cluster(
      List<VariableBlock> unsorted, long mostVariables, Budget budget) {
    List<VariableBlock> blocks =
        unsorted.stream().sorted(Comparator.comparingInt(VariableBlock::size)).toList();
    List<List<VariableBlock>> clusters = new ArrayList<>();
    for (int index = 0; index < blocks.size(); index++) {
      clusters.add(new ArrayList<>());
      sizes[index] = 0;
      move(blocks.get(index), index, clusters);
    }
    for (int index = 0; index < blocks.size(); index++) {
      VariableBlock block = blocks.get(index);
      if (clusters.get(index).size() == 1) {
        int closest = closestCluster(block, mostVariables - block.size(), budget);
        if (closest >= 0) {
          clusters.get(index).clear();
          move(block, closest, clusters);
        }
      }
    }
    clusters.removeIf(List::isEmpty);
    return clusters;
  }

  /** The clauses on some variables alone. */
  int[][] clausesWithin(int[] variables, Budget budget) {
    isWithin.clear();
    Arrays.stream(variables).forEach(isWithin::add);
    List<int[]> within = new ArrayList<>();
    for (int variable : variables) {
      budget.spend(2L * (occurrences.starts[variable + 1] - occurrences.starts[variable]));
      for (int i = occurrences.starts[variable]; i < occurrences.starts[variable + 1]; i++) {
        int[] clause = cnf.clauses()[occurrences.items[i]];
        if (variable(clause[0]) == variable && isMarked(clause)) {
          within.add(clause);
        }
      }
    }
    return within.toArray(new int[0][]);
  }

  private boolean isMarked(int[] clause) {
    for (int literal : clause) {
      if (!isWithin.contains(variable(literal))) {
        return false;
      }
    }
    return true;
  }

  private void move(VariableBlock block, int cluster, List<List<VariableBlock>> clusters) {
    clusters.get(cluster).add(block);
    sizes[cluster] += block.size();
    for (int variable : block.variables()) {
      clusterOf[variable] = cluster;
    }
  }

  /** Among the other clusters of at most so many variables; −1 if it has no tie to any. */
  private int closestCluster(VariableBlock block, long mostVariables, Budget budget) {
    if (mostVariables <= 0) {
      return -1;
    }
    IntList neighbours = new IntList();
    seenClauses.clear();
    seenClusters.clear();
    for (int variable : block.variables()) {
      for (int i = occurrences.starts[variable]; i < occurrences.starts[variable + 1]; i++) {
        int[] clause = cnf.clauses()[occurrences.items[i]];
        if (clause.length <= LONGEST_CLAUSE && seenClauses.add(occurrences.items[i])) {
          addTies(clause, clusterOf[variable], neighbours);
          budget.spend(2L * clause.length);
        }
      }
    }
    int closest = -1;
    double bestScore = 0;
    for (int i = 0; i < neighbours.size(); i++) {
      int cluster = neighbours.get(i);
      double score = ties[cluster] / Math.sqrt(sizes[cluster]);
      if (sizes[cluster] <= mostVariables && score > bestScore) {
        closest = cluster;
        bestScore = score;
      }
    }
    return closest;
  }

  /** A clause ties less the longer it is, and the more of it lies outside a cluster. */
  private void addTies(int[] clause, int own, IntList neighbours) {
    int outside = 0;
    for (int literal : clause) {
      outside += clusterOf[variable(literal)] == own ? 0 : 1;
    }
    for (int literal : clause) {
      int cluster = clusterOf[variable(literal)];
      if (cluster != own) {
        if (seenClusters.add(cluster)) {
          ties[cluster] = 0;
          neighbours.add(cluster);
        }
        ties[cluster] += 1.0 / (clause.length * clause.length * outside * outside);
      }
    }
  }
}
