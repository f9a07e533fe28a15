package dev.cnflens.sat;

import static dev.cnflens.sat.ClauseArena.LITERALS;
import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.formula.IntList;
import java.util.Arrays;

/**
 * Shrinking of a learned clause: all its literals of one level are replaced by that level's unique
 * implication point, if this brings in no literal of a lower level. It pays most where one true
 * literal makes many others false, as in at-most-one constraints.
 */
final class ClauseShrinker {
  private final Trail trail;
  private final ClauseArena arena;
  private final ClauseMinimizer minimizer;

  /** The variables of the level at hand that resolution has met. */
  private final Marks met;

  /**
   * The trail positions of the clause's literals, rising, so that those of a level are adjacent.
   */
  private int[] positions = {};

  private int unresolved;

  ClauseShrinker(Trail trail, ClauseArena arena, ClauseMinimizer minimizer) {
    this.trail = trail;
    this.arena = arena;
    this.minimizer = minimizer;
    met = new Marks(trail.variables());
  }

  /** The first literal stays. Before: the minimizer has begun on this clause. */
  void shrink(IntList clause) {
    int size = clause.size() - 1;
    if (positions.length < size) {
      positions = new int[2 * size];
    }
    for (int i = 0; i < size; i++) {
      positions[i] = trail.positions[variable(clause.get(i + 1))];
    }
    Arrays.sort(positions, 0, size);
    clause.truncate(1);
    for (int to = size, from; to > 0; to = from) {
      int level = trail.levelOf(trail.literals[positions[to - 1]]);
      from = to - 1;
      while (from > 0 && positions[from - 1] >= trail.start(level)) {
        from--;
      }
      int point = to - from > 1 ? implicationPoint(level, from, to) : Literals.NONE;
      if (point != Literals.NONE) {
        clause.add(not(point));
      } else {
        for (int i = to - 1; i >= from; i--) {
          clause.add(not(trail.literals[positions[i]]));
        }
      }
    }
  }

  /** The true literal that implies the falsity of the clause's literals of a level, or none. */
  private int implicationPoint(int level, int from, int to) {
    met.clear();
    for (int i = from; i < to; i++) {
      met.add(variable(trail.literals[positions[i]]));
    }
    unresolved = to - from;
    for (int position = positions[to - 1]; ; position--) {
      assert position >= trail.start(level) : "resolution has left the level";
      int literal = trail.literals[position];
      if (met.contains(variable(literal))) {
        if (--unresolved == 0) {
          return literal;
        } else if (!resolve(trail.reasons[variable(literal)], level)) {
          return Literals.NONE;
        }
      }
    }
  }

  private boolean resolve(int reason, int level) {
    if (reason < 0) {
      // The assumptions share one level, so a level can have several literals without a reason.
      return reason != Trail.NO_REASON && visit(variable(~reason), level);
    }
    for (int i = reason + LITERALS + 1, end = arena.next(reason); i < end; i++) {
      if (!visit(variable(arena.words[i]), level)) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(int variable, int level) {
    if (trail.levels[variable] != level) {
      return minimizer.isImplied(variable, 0);
    }
    unresolved += met.add(variable) ? 1 : 0;
    return true;
  }
}
