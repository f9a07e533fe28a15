package dev.cnflens.count.estimate;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Literals;

/**
 * Counts small components exactly, and remembers the latest. The size that is worth a try rises
 * with each success and falls with each failure. Without this, the embtoolkit feature model needs
 * six times the steps for a range.
 */
final class SmallComponents {
  private static final int CACHE_SLOTS = 1 << 15;
  private static final int STEPS_PER_TRY = 10_000;

  /** A product of weights that may fall below e to this power could underflow. */
  private static final double LEAST_LOG_WEIGHT = -600;

  private final CountingInstance problem;
  private final FactorGraph graph;
  private final LogWeights weights;
  private final byte[] values;
  private final MaskCounter counter = new MaskCounter();
  private final long[] keys = new long[CACHE_SLOTS];
  private final double[] counts = new double[CACHE_SLOTS];

  /** By literal: its bit in the clauses of the component at hand. */
  private final long[] positiveBits;

  private double worthTrying = 16;
  private long steps;

  SmallComponents(CountingInstance problem, FactorGraph graph, LogWeights weights, byte[] values) {
    this.problem = problem;
    this.graph = graph;
    this.weights = weights;
    this.values = values;
    positiveBits = new long[values.length];
  }

  /** The log count of a component that has just been split off, or NaN if it is not small. */
  double logCount(Subproblem component) {
    int slot = (int) component.key & (CACHE_SLOTS - 1);
    if (keys[slot] == component.key) {
      return counts[slot];
    }
    int size = component.variables.length;
    if (size > worthTrying) {
      return Double.NaN;
    }
    double count = count(component);
    if (Double.isNaN(count)) {
      worthTrying = Math.max(8, worthTrying - 1);
    } else if (size > 0.7 * worthTrying) {
      worthTrying = Math.min(Long.SIZE, worthTrying + 0.2);
    }
    keys[slot] = component.key;
    counts[slot] = count;
    return count;
  }

  /** The work done since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  private double count(Subproblem component) {
    long shown = 0;
    double mass = 0;
    double lightest = 0;
    for (int bit = 0; bit < component.variables.length; bit++) {
      int variable = component.variables[bit];
      int positive = Literals.positive(variable);
      positiveBits[positive] = 1L << bit;
      if (!problem.isHidden(variable)) {
        double free = weights.ofFree(variable);
        shown |= 1L << bit;
        mass += free;
        lightest += Math.min(weights.of(positive), weights.of(not(positive))) - free;
        counter.whenTrue[bit] = Math.exp(weights.of(positive) - free);
        counter.whenFalse[bit] = Math.exp(weights.of(not(positive)) - free);
      }
    }
    if (lightest < LEAST_LOG_WEIGHT) {
      return Double.NaN;
    }
    counter.clear();
    for (int factor : component.factors) {
      addClauses(graph.factors[factor]);
    }
    steps += 4L * counter.clauses() + 8L * component.variables.length;
    double share = counter.count(shown, STEPS_PER_TRY);
    assert !(share < 0 || share > 1 + 1e-9) : "the models are a part of all assignments";
    steps += STEPS_PER_TRY - counter.stepsLeft();
    return mass + Math.log(share);
  }

  private void addClauses(Factor factor) {
    int[] literals = factor.literals;
    switch (factor.kind) {
      case AT_LEAST_ONE -> addClause(literals, 0);
      case AT_MOST_ONE -> addExclusions(literals);
      case EXACTLY_ONE -> {
        addClause(literals, 0);
        addExclusions(literals);
      }
      case TABLE -> {
        for (long out = factor.agreeingRows(values) & ~factor.rows; out != 0; out &= out - 1) {
          addClause(literals, Long.numberOfTrailingZeros(out));
        }
      }
    }
  }

  /** The clause of the open literals, of which those with a bit in {@code negated} are negated. */
  private void addClause(int[] literals, int negated) {
    long positive = 0;
    long negative = 0;
    int signs = negated;
    for (int given : literals) {
      int literal = given ^ (signs & 1);
      signs >>= 1;
      if (values[literal] == 0) {
        positive |= positiveBits[literal];
        negative |= positiveBits[not(literal)];
      }
    }
    counter.addClause(positive, negative);
  }

  private void addExclusions(int[] literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = i + 1; j < literals.length && values[literals[i]] == 0; j++) {
        if (values[literals[j]] == 0) {
          counter.addClause(
              positiveBits[not(literals[i])] | positiveBits[not(literals[j])],
              positiveBits[literals[i]] | positiveBits[literals[j]]);
        }
      }
    }
  }
}
