package dev.cnflens.count.frontier;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.DisjointSets;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * An order of the variables that follows an encoding: the inputs by their numbers, and each gate's
 * output as soon as its inputs have come. Components come one after another.
 *
 * <p>Encoders number a gate's output after its inputs. So a variable is taken for an output if it
 * is the highest of some clause in each sign. A wrong guess costs time, and changes no count.
 */
final class GateOrder {
  /** At least one clause in so many must belong to a gate. */
  private static final int CLAUSES_PER_GATE_CLAUSE = 3;

  private static final int FEWEST_CLAUSES_OF_A_GATE = 3;

  /** At most one variable in so many may be on the frontier. */
  private static final int VARIABLES_PER_FRONTIER_VARIABLE = 3;

  private static final int WIDEST_FRONTIER = 256;

  private final Cnf cnf;
  private final BitSet highestLiterals = new BitSet();

  private GateOrder(Cnf cnf) {
    this.cnf = cnf;
    for (int[] clause : cnf.clauses()) {
      if (clause.length > 1) {
        highestLiterals.set(clause[clause.length - 1]);
      }
    }
  }

  /** By variable: its position. Nothing unless the clauses look like a long, thin circuit. */
  static Optional<int[]> of(Cnf cnf, Budget budget) {
    budget.spend(cnf.clauses().length);
    if (clausesInGates(cnf.clauses()) <= cnf.clauses().length / CLAUSES_PER_GATE_CLAUSE) {
      return Optional.empty();
    }
    budget.spend(4 * cnf.size());
    GateOrder order = new GateOrder(cnf);
    int[] positions = order.positions();
    int allowed = Math.min(WIDEST_FRONTIER, cnf.variables() / VARIABLES_PER_FRONTIER_VARIABLE);
    return widestFrontier(cnf, positions) <= allowed ? Optional.of(positions) : Optional.empty();
  }

  /** A gate is written as a run of clauses with the same highest variable, in both signs. */
  private static int clausesInGates(int[][] clauses) {
    int count = 0;
    for (int start = 0, end = 1; start < clauses.length; start = end++) {
      boolean hasBothSigns = false;
      int first = highest(clauses[start]);
      for (; end < clauses.length && variable(highest(clauses[end])) == variable(first); end++) {
        hasBothSigns |= highest(clauses[end]) != first;
      }
      count += hasBothSigns && end - start >= FEWEST_CLAUSES_OF_A_GATE ? end - start : 0;
    }
    return count;
  }

  private static int highest(int[] clause) {
    return clause.length == 0 ? Literals.NONE : clause[clause.length - 1];
  }

  private boolean isOutput(int variable) {
    return highestLiterals.get(Literals.positive(variable))
        && highestLiterals.get(Literals.negative(variable));
  }

  private int[] positions() {
    int variables = cnf.variables();
    int[] missingInputs = new int[variables];
    Adjacency.Builder feeds = new Adjacency.Builder(variables);
    DisjointSets components = new DisjointSets(variables);
    for (int[] clause : cnf.clauses()) {
      for (int i = 0; i + 1 < clause.length; i++) {
        int highest = variable(clause[clause.length - 1]);
        components.connect(variable(clause[i]), highest);
        if (isOutput(highest)) {
          feeds.add(variable(clause[i]), highest);
          missingInputs[highest]++;
        }
      }
    }
    Adjacency.Builder inputs = new Adjacency.Builder(variables);
    for (int variable = 0; variable < variables; variable++) {
      if (!isOutput(variable)) {
        inputs.add(components.root(variable), variable);
      }
    }
    return place(inputs.build().items, feeds.build(), missingInputs);
  }

  /** Of the outputs that are ready, the highest goes first: a lower one may be a misread input. */
  private static int[] place(int[] inputs, Adjacency feeds, int[] missingInputs) {
    int[] positions = new int[missingInputs.length];
    int position = 0;
    PriorityQueue<Integer> ready = new PriorityQueue<>(Comparator.reverseOrder());
    for (int input : inputs) {
      ready.add(input);
      while (!ready.isEmpty()) {
        int variable = ready.remove();
        positions[variable] = position++;
        for (int i = feeds.starts[variable]; i < feeds.starts[variable + 1]; i++) {
          if (--missingInputs[feeds.items[i]] == 0) {
            ready.add(feeds.items[i]);
          }
        }
      }
    }
    assert position == positions.length : "an output waits only for lower variables";
    return positions;
  }

  /** The most variables, at any point, that have come and share a clause with one that has not. */
  static int widestFrontier(Cnf cnf, int[] positions) {
    int[] leaving = positions.clone();
    for (int[] clause : cnf.clauses()) {
      int last = 0;
      for (int literal : clause) {
        last = Math.max(last, positions[variable(literal)]);
      }
      for (int literal : clause) {
        leaving[variable(literal)] = Math.max(leaving[variable(literal)], last);
      }
    }
    int[] leavers = new int[positions.length];
    for (int position : leaving) {
      leavers[position]++;
    }
    int front = 0;
    int widest = 0;
    for (int left : leavers) {
      front += 1 - left;
      widest = Math.max(widest, front);
    }
    return widest;
  }
}
