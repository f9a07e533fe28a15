package dev.cnflens.count.estimate;

import static dev.cnflens.count.cache.Hashing.mix;
import static dev.cnflens.formula.DisjointSets.rootIn;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.count.estimate.Factor.Kind;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Literals;
import java.util.Arrays;
import java.util.List;

/** Splits what is left of a subproblem into components, by union-find on its open factors. */
final class SubproblemSplitter {
  private final FactorGraph graph;
  private final LogWeights weights;
  private final byte[] values;

  // By variable. The counts and places of a component are kept at its root.
  private final int[] parents;
  private final int[] variableCounts;
  private final int[] factorCounts;
  private final int[] places;
  private final double[] tightness;

  private final int[] openFactors;
  private final int[] firstVariables;
  private long steps;

  SubproblemSplitter(FactorGraph graph, LogWeights weights, byte[] values) {
    this.graph = graph;
    this.weights = weights;
    this.values = values;
    int variables = values.length / 2;
    parents = new int[variables];
    variableCounts = new int[variables];
    factorCounts = new int[variables];
    places = new int[variables];
    tightness = new double[variables];
    openFactors = new int[graph.factors.length];
    firstVariables = new int[graph.factors.length];
  }

  /**
   * The shown variables of a component that has just been split off, beginning with those in the
   * most open factors. Short factors and exactly-one groups count more.
   */
  int[] tightestFirst(Subproblem component, CountingInstance problem) {
    long[] scored = new long[component.variables.length];
    int size = 0;
    for (int variable : component.variables) {
      if (!problem.isHidden(variable)) {
        // Positive floats are ordered like their bits.
        long score = Float.floatToIntBits((float) tightness[variable]);
        scored[size++] = (-score << Integer.SIZE) | variable;
      }
    }
    Arrays.sort(scored, 0, size);
    int[] order = new int[size];
    Arrays.setAll(order, i -> (int) scored[i]);
    steps += 8L * size;
    return order;
  }

  /**
   * Appends the components to a list. Before: unit propagation has ended without a conflict.
   *
   * @return the log weight of the variables that are assigned or free
   */
  double split(Subproblem whole, List<Subproblem> components) {
    for (int variable : whole.variables) {
      parents[variable] = variable;
      variableCounts[variable] = 1;
      factorCounts[variable] = 0;
      tightness[variable] = 0;
    }
    int open = 0;
    for (int index : whole.factors) {
      Factor factor = graph.factors[index];
      steps += factor.literals.length;
      if (factor.isOpen(values)) {
        openFactors[open] = index;
        firstVariables[open++] = join(factor);
      }
    }
    double settled = 0;
    for (int variable : whole.variables) {
      int positive = Literals.positive(variable);
      if (values[positive] != 0) {
        settled += weights.of(values[positive] > 0 ? positive : Literals.not(positive));
      } else if (parents[variable] == variable && factorCounts[variable] == 0) {
        settled += weights.ofFree(variable);
      } else if (parents[variable] == variable) {
        places[variable] = components.size();
        components.add(new Subproblem(variableCounts[variable], factorCounts[variable]));
      }
    }
    distribute(whole, open, components);
    steps += 3L * whole.variables.length + 2L * open;
    return settled;
  }

  /** The work done since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Joins a factor's open variables, and gives one of them. */
  private int join(Factor factor) {
    int root = -1;
    int open = 0;
    for (int literal : factor.literals) {
      if (values[literal] == 0) {
        open++;
        int other = rootIn(parents, variable(literal));
        if (root >= 0 && other != root) {
          int larger = variableCounts[other] > variableCounts[root] ? other : root;
          int smaller = other + root - larger;
          parents[smaller] = larger;
          variableCounts[larger] += variableCounts[smaller];
          factorCounts[larger] += factorCounts[smaller];
          other = larger;
        }
        root = other;
      }
    }
    factorCounts[root]++;
    double share =
        switch (factor.kind) {
          case AT_MOST_ONE -> 0.1;
          case EXACTLY_ONE -> 40.0 / open / open;
          default -> 4.0 / open / open;
        };
    for (int literal : factor.literals) {
      tightness[variable(literal)] += share;
    }
    return root;
  }

  private void distribute(Subproblem whole, int open, List<Subproblem> components) {
    for (int variable : whole.variables) {
      int root = rootIn(parents, variable);
      if (factorCounts[root] > 0) {
        Subproblem component = components.get(places[root]);
        component.variables[--variableCounts[root]] = variable;
        component.key += mix(~variable);
      }
    }
    for (int i = open - 1; i >= 0; i--) {
      int root = rootIn(parents, firstVariables[i]);
      Subproblem component = components.get(places[root]);
      component.factors[--factorCounts[root]] = openFactors[i];
      // What is left of any other kind of factor follows from which variables are open.
      Factor factor = graph.factors[openFactors[i]];
      long rows = factor.kind == Kind.TABLE ? factor.agreeingRows(values) : 0;
      component.key += mix((rows << Integer.SIZE) + openFactors[i] + 1);
    }
  }
}
