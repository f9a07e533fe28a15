package dev.cnflens.sat;

import static dev.cnflens.sat.ClauseArena.BINARY_CONFLICT;
import static dev.cnflens.sat.ClauseArena.LENGTH;
import static dev.cnflens.sat.ClauseArena.LITERALS;
import static dev.cnflens.sat.Literals.not;

import dev.cnflens.formula.Adjacency;
import java.util.Arrays;

/**
 * Unit propagation. Given binary clauses are plain implication lists, and go first because they are
 * cheap. Every other clause watches two literals and is visited only when one of them turns false.
 */
final class Propagator {
  static final int NO_CONFLICT = -1;
  private static final int[] NO_WATCHES = {};

  private final Trail trail;
  private final ClauseArena arena;
  private final Adjacency implications;

  /** By literal: pairs of a blocker and a clause's address. A true blocker spares the visit. */
  private final int[][] watches;

  private final int[] watchSizes;
  private long steps;

  Propagator(Trail trail, ClauseArena arena, Adjacency implications) {
    this.trail = trail;
    this.arena = arena;
    this.implications = implications;
    watches = new int[trail.values.length][];
    watchSizes = new int[watches.length];
    Arrays.fill(watches, NO_WATCHES);
    for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
      watch(clause);
    }
  }

  void watch(int clause) {
    int first = arena.words[clause + LITERALS];
    int second = arena.words[clause + LITERALS + 1];
    addWatch(first, second, clause);
    addWatch(second, first, clause);
  }

  /** Stops watching all clauses from an address on, which are about to move. */
  void unwatchFrom(int address) {
    for (int literal = 0; literal < watches.length; literal++) {
      int[] list = watches[literal];
      int kept = 0;
      for (int i = 0; i < watchSizes[literal]; i += 2) {
        if (list[i + 1] < address) {
          list[kept++] = list[i];
          list[kept++] = list[i + 1];
        }
      }
      watchSizes[literal] = kept;
    }
  }

  void unwatch(int clause) {
    for (int position = 0; position < 2; position++) {
      int literal = arena.words[clause + LITERALS + position];
      int[] list = watches[literal];
      int last = watchSizes[literal] - 2;
      int at = last;
      while (list[at + 1] != clause) {
        at -= 2;
      }
      System.arraycopy(list, last, list, at, 2);
      watchSizes[literal] = last;
      steps += last - at;
    }
  }

  /** Switches a given binary clause. While it is off, its literals' negations imply themselves. */
  void enableBinary(int first, int second, boolean on) {
    redirect(not(first), on ? not(first) : second, on ? second : not(first));
    redirect(not(second), on ? not(second) : first, on ? first : not(second));
  }

  private void redirect(int literal, int from, int to) {
    int at = implications.starts[literal];
    while (implications.items[at] != from) {
      at++;
    }
    implications.items[at] = to;
    steps += at - implications.starts[literal];
  }

  /** The work done since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Propagates to a fixed point, or stops at a false clause and gives its address. */
  int propagate() {
    int binaryHead = trail.propagated;
    while (trail.propagated < trail.size) {
      while (binaryHead < trail.size) {
        if (!followImplications(trail.literals[binaryHead++])) {
          return BINARY_CONFLICT;
        }
      }
      int conflict = visitWatches(not(trail.literals[trail.propagated++]));
      if (conflict != NO_CONFLICT) {
        return conflict;
      }
    }
    return NO_CONFLICT;
  }

  private boolean followImplications(int literal) {
    byte[] values = trail.values;
    int[] implied = implications.items;
    int from = implications.starts[literal];
    int to = implications.starts[literal + 1];
    steps += 2 + to - from;
    for (int i = from; i < to; i++) {
      int value = values[implied[i]];
      if (value == 0) {
        trail.assign(implied[i], ~not(literal));
      } else if (value < 0) {
        arena.words[BINARY_CONFLICT + LITERALS] = implied[i];
        arena.words[BINARY_CONFLICT + LITERALS + 1] = not(literal);
        return false;
      }
    }
    return true;
  }

  /** Keeps an implied literal first in its clause, which is where conflict analysis looks. */
  private int visitWatches(int falsified) {
    byte[] values = trail.values;
    int[] words = arena.words;
    int[] list = watches[falsified];
    int size = watchSizes[falsified];
    int kept = 0;
    steps += size;
    for (int i = 0; i < size; i += 2) {
      int blocker = list[i];
      int clause = list[i + 1];
      if (values[blocker] <= 0) {
        int first = clause + LITERALS;
        assert words[first] == falsified || words[first + 1] == falsified : "a stale watch";
        blocker = words[first] ^ words[first + 1] ^ falsified;
        if (values[blocker] <= 0) {
          words[first] = blocker;
          int end = first + words[clause + LENGTH];
          int spare = first + 2;
          while (spare < end && values[words[spare]] < 0) {
            spare++;
          }
          if (spare < end) {
            words[first + 1] = words[spare];
            words[spare] = falsified;
            addWatch(words[first + 1], blocker, clause);
            continue;
          }
          words[first + 1] = falsified;
          if (values[blocker] < 0) {
            System.arraycopy(list, i, list, kept, size - i);
            watchSizes[falsified] = kept + size - i;
            return clause;
          }
          trail.assign(blocker, clause);
        }
      }
      list[kept] = blocker;
      list[kept + 1] = clause;
      kept += 2;
    }
    watchSizes[falsified] = kept;
    return NO_CONFLICT;
  }

  private void addWatch(int literal, int blocker, int clause) {
    int size = watchSizes[literal];
    int[] list = watches[literal];
    if (size == list.length) {
      list = Arrays.copyOf(list, 2 * size + 4);
      watches[literal] = list;
    }
    list[size] = blocker;
    list[size + 1] = clause;
    watchSizes[literal] = size + 2;
  }
}
