package dev.cnflens.sat;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import dev.cnflens.formula.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search in the manner of probSAT: it picks a false clause at random and flips one of its
 * variables, with a probability that falls exponentially with the clauses that the flip would
 * break. It starts from the saved phases, and the best assignment that it meets replaces them. If
 * that is a model, the complete search then finds it without a conflict, so no verdict rests on
 * this class.
 */
final class LocalSearch {
  /** Each clause that a flip would break makes it so many times less likely. */
  private static final double BREAK_BASE = 2.5;

  private static final double[] WEIGHT_BY_BREAKS = new double[64];

  static {
    Arrays.setAll(WEIGHT_BY_BREAKS, breaks -> Math.pow(BREAK_BASE, -breaks));
  }

  private final int[][] clauses;

  /** By literal: the indices of its clauses. */
  private final Adjacency occurrences;

  private final SplittableRandom random = new SplittableRandom(1);

  /** By variable: its literal that is true. */
  private final int[] assignment;

  /** By clause: how many of its literals are true, and the exclusive or of their variables. */
  private final int[] trueCounts;

  private final int[] trueVariables;

  /** By variable: the clauses in which it has the only true literal. */
  private final int[] breaks;

  private final IntList falseClauses = new IntList();

  /** By false clause: where it stands in {@link #falseClauses}. */
  private final int[] places;

  /** The literals made true since the best assignment, in order. */
  private final IntList flipsSinceBest = new IntList();

  LocalSearch(Cnf cnf, Budget budget) {
    clauses = cnf.clauses();
    occurrences = Occurrences.byLiteral(cnf.variables(), clauses, budget);
    assignment = new int[cnf.variables()];
    breaks = new int[cnf.variables()];
    trueCounts = new int[clauses.length];
    trueVariables = new int[clauses.length];
    places = new int[clauses.length];
  }

  /** Flips the variables that the trail leaves open, for about so many steps. */
  void improve(Phases phases, Trail trail, long steps, Budget budget) {
    load(phases, trail, budget);
    long end = budget.spent() + steps;
    int fewestFalse = falseClauses.size();
    while (fewestFalse > 0 && budget.spent() < end) {
      int[] clause = clauses[falseClauses.get(random.nextInt(falseClauses.size()))];
      int literal = pick(clause, trail);
      if (literal == Literals.NONE) {
        // The trail falsifies a clause that has been switched off in the solver.
        return;
      }
      flipsSinceBest.add(literal);
      budget.spend(4L * clause.length + flip(literal));
      if (falseClauses.size() < fewestFalse) {
        fewestFalse = falseClauses.size();
        flipsSinceBest.clear();
      }
    }
    while (!flipsSinceBest.isEmpty()) {
      int literal = flipsSinceBest.pop();
      assignment[variable(literal)] = not(literal);
    }
    for (int literal : assignment) {
      phases.reset(literal);
    }
  }

  private void load(Phases phases, Trail trail, Budget budget) {
    Arrays.setAll(assignment, phases::saved);
    for (int position = 0; position < trail.size; position++) {
      assignment[variable(trail.literals[position])] = trail.literals[position];
    }
    Arrays.fill(breaks, 0);
    falseClauses.clear();
    flipsSinceBest.clear();
    for (int clause = 0; clause < clauses.length; clause++) {
      budget.spend(clauses[clause].length);
      trueCounts[clause] = 0;
      trueVariables[clause] = 0;
      for (int literal : clauses[clause]) {
        if (assignment[variable(literal)] == literal) {
          trueCounts[clause]++;
          trueVariables[clause] ^= variable(literal);
        }
      }
      if (trueCounts[clause] == 0) {
        addFalseClause(clause);
      } else if (trueCounts[clause] == 1) {
        breaks[trueVariables[clause]]++;
      }
    }
  }

  /** A literal of a false clause that the trail leaves open, or none. */
  private int pick(int[] clause, Trail trail) {
    double total = 0;
    for (int literal : clause) {
      total += weight(literal, trail);
    }
    double left = random.nextDouble() * total;
    int picked = Literals.NONE;
    for (int i = 0; i < clause.length && left >= 0; i++) {
      double weight = weight(clause[i], trail);
      picked = weight > 0 ? clause[i] : picked;
      left -= weight;
    }
    return picked;
  }

  private double weight(int literal, Trail trail) {
    int broken = Math.min(breaks[variable(literal)], WEIGHT_BY_BREAKS.length - 1);
    return trail.isFalse(literal) ? 0 : WEIGHT_BY_BREAKS[broken];
  }

  /** Makes a false literal true, and gives the steps that this took. */
  private int flip(int literal) {
    int variable = variable(literal);
    assert assignment[variable] == not(literal) : "the literal is true already";
    assignment[variable] = literal;
    int[] starts = occurrences.starts;
    for (int i = starts[literal]; i < starts[literal + 1]; i++) {
      int clause = occurrences.items[i];
      int before = trueCounts[clause]++;
      if (before == 0) {
        removeFalseClause(clause);
        breaks[variable]++;
      } else if (before == 1) {
        breaks[trueVariables[clause]]--;
      }
      trueVariables[clause] ^= variable;
    }
    for (int i = starts[not(literal)]; i < starts[not(literal) + 1]; i++) {
      int clause = occurrences.items[i];
      int after = --trueCounts[clause];
      trueVariables[clause] ^= variable;
      if (after == 0) {
        addFalseClause(clause);
        breaks[variable]--;
      } else if (after == 1) {
        breaks[trueVariables[clause]]++;
      }
    }
    return starts[Literals.negative(variable) + 1] - starts[Literals.positive(variable)];
  }

  private void addFalseClause(int clause) {
    places[clause] = falseClauses.size();
    falseClauses.add(clause);
  }

  private void removeFalseClause(int clause) {
    int last = falseClauses.pop();
    if (last != clause) {
      falseClauses.set(places[clause], last);
      places[last] = places[clause];
    }
  }
}
