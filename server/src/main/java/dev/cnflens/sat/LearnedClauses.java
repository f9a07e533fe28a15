package dev.cnflens.sat;

import static dev.cnflens.sat.ClauseArena.GLUE;
import static dev.cnflens.sat.ClauseArena.IRREDUNDANT;
import static dev.cnflens.sat.ClauseArena.LAST_USED;
import static dev.cnflens.sat.ClauseArena.LITERALS;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.util.Arrays;

/**
 * Which learned clauses to keep. Every so often half of them go: those unused for longest, where a
 * low glue counts as a recent use. A counter moves on through the search space and never restarts,
 * so recency says more here than it does in a plain SAT solver, and no glue keeps a clause for
 * ever.
 *
 * <p>The given clauses that were added after the solver was built lie among the learned ones, and
 * always stay.
 */
final class LearnedClauses {
  private static final int LIMIT_GROWTH = 50;

  /** A clause of glue g counts as used this many conflicts later than it was, divided by g². */
  private static final int GLUE_BONUS = 100_000;

  private final Trail trail;
  private final ClauseArena arena;
  private final Propagator propagator;
  private final Marks levels;

  /** The address of the first clause that can move. */
  private final int first;

  /** How many clauses have been learned. It may overflow, since only differences are used. */
  private int clock;

  private int count;
  private int limit;

  LearnedClauses(Trail trail, ClauseArena arena, Propagator propagator, Policy policy) {
    this.trail = trail;
    this.arena = arena;
    this.propagator = propagator;
    levels = new Marks(trail.levelLimit());
    first = arena.end;
    limit = (int) policy.whole(Knob.SOLVER_INTERVAL) * 3 / 2;
  }

  /** Stores and watches a clause of two literals or more, and gives its address. */
  int add(int[] literals, int glue) {
    count += glue == IRREDUNDANT ? 0 : 1;
    clock++;
    int clause = arena.add(literals, glue);
    arena.words[clause + LAST_USED] = clock;
    propagator.watch(clause);
    return clause;
  }

  /** How many levels the assigned literals from {@code from} to before {@code to} are on. */
  int glue(int[] literals, int from, int to) {
    levels.clear();
    int glue = 0;
    for (int i = from; i < to; i++) {
      glue += levels.add(trail.levelOf(literals[i])) ? 1 : 0;
    }
    return glue;
  }

  /** Notes that a clause has taken part in a conflict. */
  void noteUse(int clause) {
    arena.words[clause + LAST_USED] = clock;
  }

  /** Deletes the worse half of the clauses, if there are too many. Addresses change. */
  void reduceDbIfDue() {
    if (count < limit) {
      return;
    }
    int[] merits = new int[count];
    int size = 0;
    for (int clause = first; clause < arena.end; clause = arena.next(clause)) {
      if (arena.words[clause + GLUE] != IRREDUNDANT) {
        merits[size++] = merit(clause);
      }
    }
    assert size == count : "counted " + count + " learned clauses, but there are " + size;
    Arrays.sort(merits);
    deleteUpTo(merits[count / 2]);
    limit = Math.max(limit, count) + LIMIT_GROWTH;
  }

  /** Deletes all learned clauses. Needs level 0. */
  void clear() {
    assert trail.level() == 0;
    int learned = 0;
    int all = 0;
    for (int clause = first; clause < arena.end; clause = arena.next(clause)) {
      learned += arena.words[clause + GLUE] == IRREDUNDANT ? 0 : 1;
      all++;
    }
    if (learned < all) {
      deleteUpTo(Integer.MAX_VALUE);
      return;
    }
    // This is called after each of many small searches, so it avoids a pass over all watches.
    for (int clause = first; clause < arena.end; clause = arena.next(clause)) {
      propagator.unwatch(clause);
    }
    arena.end = first;
    count = 0;
  }

  /** Removes the learned clauses of at most this merit, except reasons. Addresses change. */
  private void deleteUpTo(int merit) {
    propagator.unwatchFrom(first);
    int end = first;
    for (int clause = first, next; clause < arena.end; clause = next) {
      next = arena.next(clause);
      boolean locked = isLocked(clause);
      if (locked) {
        trail.reasons[variable(arena.words[clause + LITERALS])] = end;
      }
      if (locked || arena.words[clause + GLUE] == IRREDUNDANT || merit(clause) > merit) {
        System.arraycopy(arena.words, clause, arena.words, end, next - clause);
        propagator.watch(end);
        end += next - clause;
      } else {
        count--;
      }
    }
    arena.end = end;
  }

  /** Whether a clause is a reason that analysis may visit. It never looks at level 0. */
  private boolean isLocked(int clause) {
    int literal = arena.words[clause + LITERALS];
    return trail.isTrue(literal)
        && trail.reasons[variable(literal)] == clause
        && trail.levelOf(literal) > 0;
  }

  private int merit(int clause) {
    int glue = arena.words[clause + GLUE];
    return arena.words[clause + LAST_USED] - clock + GLUE_BONUS / glue / glue;
  }
}
