package dev.cnflens.count.sat;

import static dev.cnflens.count.sat.ClauseArena.GLUE;
import static dev.cnflens.count.sat.ClauseArena.LAST_USED;
import static dev.cnflens.count.sat.ClauseArena.LITERALS;
import static dev.cnflens.count.sat.Literals.variable;

import java.util.Arrays;

/**
 * Which learned clauses to keep. Every so often half of them go: those unused for longest, where a
 * low glue counts as a recent use. A counter moves on through the search space and never restarts,
 * so recency says more here than it does in a plain SAT solver.
 */
final class LearnedClauses {
  private static final int FIRST_LIMIT = 1500;
  private static final int LIMIT_GROWTH = 50;
  private static final int GLUE_BONUS = 100_000;

  private final Trail trail;
  private final ClauseArena arena;
  private final Propagator propagator;
  private final int firstLearned;
  private int clock;
  private int count;
  private int limit = FIRST_LIMIT;

  LearnedClauses(Trail trail, ClauseArena arena, Propagator propagator) {
    this.trail = trail;
    this.arena = arena;
    this.propagator = propagator;
    firstLearned = arena.end;
  }

  /** Stores and watches a clause of two literals or more, and gives its address. */
  int add(int[] literals, int glue) {
    if (count >= limit) {
      forgetHalf();
      limit = Math.max(limit, count) + LIMIT_GROWTH;
    }
    count++;
    clock++;
    int clause = arena.add(literals, glue);
    noteUse(clause);
    propagator.watch(clause);
    return clause;
  }

  /** Before: no learned clause is the reason of a literal above level 0. */
  void clear() {
    for (int clause = firstLearned; clause < arena.end; clause = arena.next(clause)) {
      propagator.unwatch(clause);
    }
    arena.end = firstLearned;
    count = 0;
  }

  void noteUse(int clause) {
    arena.words[clause + LAST_USED] = clock;
  }

  private void forgetHalf() {
    int[] merits = new int[count];
    for (int i = 0, clause = firstLearned; i < count; i++, clause = arena.next(clause)) {
      merits[i] = merit(clause);
    }
    Arrays.sort(merits);
    int median = merits[count / 2];
    int end = firstLearned;
    for (int clause = firstLearned, next; clause < arena.end; clause = next) {
      next = arena.next(clause);
      int first = arena.words[clause + LITERALS];
      boolean isReason = trail.isTrue(first) && trail.reasons[variable(first)] == clause;
      if (isReason) {
        trail.reasons[variable(first)] = end;
      }
      if (isReason || merit(clause) > median) {
        System.arraycopy(arena.words, clause, arena.words, end, next - clause);
        end += next - clause;
      } else {
        count--;
      }
    }
    arena.end = end;
    propagator.watchAll();
  }

  private int merit(int clause) {
    int glue = arena.words[clause + GLUE];
    return arena.words[clause + LAST_USED] - clock + GLUE_BONUS / glue / glue;
  }
}
