package dev.cnflens.sat;

import static dev.cnflens.sat.ClauseArena.LITERALS;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.formula.IntList;

/**
 * Recursive minimization of a learned clause. A literal is redundant if every other literal of its
 * reason is in the clause, is a fact, or is redundant in turn.
 */
final class ClauseMinimizer {
  private static final int MAX_DEPTH = 60;

  private final Trail trail;
  private final ClauseArena arena;

  /** The variables of the clause, and those whose values are known to follow from them. */
  private final Marks seen;

  /** The variables whose values are known not to follow. */
  private final Marks failed;

  /** The clause's levels. A literal of any other level depends on a decision outside the clause. */
  private final Marks levels;

  ClauseMinimizer(Trail trail, ClauseArena arena, Marks seen) {
    this.trail = trail;
    this.arena = arena;
    this.seen = seen;
    failed = new Marks(trail.variables());
    levels = new Marks(trail.levelLimit());
  }

  /** Starts on a new clause, whose variables must be marked as seen. */
  void begin(IntList clause) {
    failed.clear();
    levels.clear();
    for (int i = 1; i < clause.size(); i++) {
      levels.add(trail.levelOf(clause.get(i)));
    }
  }

  /** Drops the redundant literals. The first literal stays. */
  void minimize(IntList clause) {
    int kept = 1;
    for (int i = 1; i < clause.size(); i++) {
      if (!isRedundant(variable(clause.get(i)), 0)) {
        clause.set(kept++, clause.get(i));
      }
    }
    clause.truncate(kept);
  }

  /** Whether a variable's value follows once the clause's literals are false. */
  boolean isImplied(int variable, int depth) {
    if (trail.levels[variable] == 0 || seen.contains(variable)) {
      return true;
    }
    if (failed.contains(variable) || !levels.contains(trail.levels[variable])) {
      return false;
    }
    boolean implied = isRedundant(variable, depth);
    (implied ? seen : failed).add(variable);
    return implied;
  }

  private boolean isRedundant(int variable, int depth) {
    int reason = trail.reasons[variable];
    if (reason == Trail.NO_REASON || depth > MAX_DEPTH) {
      return false;
    } else if (reason < 0) {
      return isImplied(variable(~reason), depth + 1);
    }
    for (int i = reason + LITERALS + 1, end = arena.next(reason); i < end; i++) {
      if (!isImplied(variable(arena.words[i]), depth + 1)) {
        return false;
      }
    }
    return true;
  }
}
