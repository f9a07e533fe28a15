package dev.cnflens.sat;

import java.util.EnumSet;
import java.util.Set;

/**
 * Which techniques a solver uses, and how often. Tests choose a short interval, so that a formula
 * small enough for a truth table meets every technique.
 *
 * @param interval the conflicts after which the first of the periodic work is due: reducing the
 *     learned clauses, switching modes and local search
 */
record SolverOptions(Set<Heuristic> heuristics, int interval) {
  static final SolverOptions STANDARD = new SolverOptions(EnumSet.allOf(Heuristic.class), 1000);

  boolean uses(Heuristic heuristic) {
    return heuristics.contains(heuristic);
  }
}
