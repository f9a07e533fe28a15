package dev.cnflens.sat;

import java.util.Arrays;

/**
 * The watched clauses, end to end in one array. A clause's address leads to its length, its glue
 * (the number of decision levels in it, also called LBD), when it was last used, and its literals.
 * The first two literals are the watched ones. The clauses that the solver was built with come
 * first and never move.
 */
final class ClauseArena {
  static final int LENGTH = 0;
  static final int GLUE = 1;
  static final int LAST_USED = 2;
  static final int LITERALS = 3;

  /** The glue of a clause that was given and not learned, and so must never be deleted. */
  static final int IRREDUNDANT = 0;

  /** Scratch space for a false binary clause, so that every conflict has an address. */
  static final int BINARY_CONFLICT = 0;

  static final int FIRST = LITERALS + 2;

  int[] words;
  int end = FIRST;

  ClauseArena(int capacity) {
    words = new int[FIRST + capacity];
    words[BINARY_CONFLICT + LENGTH] = 2;
  }

  /** Appends a clause and gives its address. */
  int add(int[] literals, int glue) {
    assert literals.length >= 2 : "a watched clause needs two literals";
    int clause = end;
    end += LITERALS + literals.length;
    if (end > words.length) {
      words = Arrays.copyOf(words, end + (end >> 1));
    }
    words[clause + LENGTH] = literals.length;
    words[clause + GLUE] = glue;
    words[clause + LAST_USED] = 0;
    System.arraycopy(literals, 0, words, clause + LITERALS, literals.length);
    return clause;
  }

  /** Where a clause's literals end, which is the next clause's address. */
  int next(int clause) {
    return clause + LITERALS + words[clause + LENGTH];
  }

  /** A copy of a clause's literals. */
  int[] literals(int clause) {
    return Arrays.copyOfRange(words, clause + LITERALS, next(clause));
  }
}
