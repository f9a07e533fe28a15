package dev.cnflens.count.enumerate;

import dev.cnflens.sat.Literals;

/**
 * What is left of a formula under a partial assignment, in three small arrays. A branch works on a
 * copy, so backtracking has nothing to undo.
 *
 * <p>A set of literals has two words for each 64 variables: their positive literals, and then their
 * negative ones.
 */
final class Residual {
  /** The length of a satisfied clause. Counting down its false literals never brings it near 2. */
  static final short SATISFIED = Short.MAX_VALUE;

  /** The set of the literals that are not false. */
  final long[] possible;

  /** The set of the long clauses that have no true literal. */
  final long[] unsatisfied;

  /** By unsatisfied long clause: how many open literals it has. */
  final short[] lengths;

  Residual(int variables, int[][] longClauses) {
    assert variables < SATISFIED / 2 : "a clause's length must fit in half of a short";
    possible = new long[2 * ((variables + Long.SIZE - 1) / Long.SIZE)];
    for (int literal = 0; literal < 2 * variables; literal++) {
      possible[word(literal)] |= bit(literal);
    }
    unsatisfied = new long[(longClauses.length + Long.SIZE - 1) / Long.SIZE];
    lengths = new short[longClauses.length];
    for (int clause = 0; clause < lengths.length; clause++) {
      unsatisfied[clause >> 6] |= 1L << clause;
      lengths[clause] = (short) longClauses[clause].length;
    }
  }

  /** The word of a set that holds a literal. */
  static int word(int literal) {
    return (literal >> 7 << 1) | (literal & 1);
  }

  static long bit(int literal) {
    return 1L << (literal >> 1);
  }

  /** The literal of the lowest of some bits in a word of a set. */
  static int lowestLiteral(int word, long bits) {
    return (word >> 1 << 7) | (Long.numberOfTrailingZeros(bits) << 1) | (word & 1);
  }

  void copyFrom(Residual other) {
    System.arraycopy(other.possible, 0, possible, 0, possible.length);
    System.arraycopy(other.unsatisfied, 0, unsatisfied, 0, unsatisfied.length);
    System.arraycopy(other.lengths, 0, lengths, 0, lengths.length);
  }

  /** About the operations that a copy takes. */
  int copyOperations() {
    return 4 + lengths.length / 128 + possible.length / 32;
  }

  boolean isPossible(int literal) {
    return (possible[word(literal)] & bit(literal)) != 0;
  }

  boolean isOpen(int literal) {
    return (open(word(literal)) & bit(literal)) != 0;
  }

  /** The open literals in one word of a set. */
  long open(int word) {
    return possible[word] & possible[word ^ 1];
  }

  /**
   * The positive literal of the first open variable of a set, from {@code variable} on, or none.
   */
  int nextOpen(int variable, long[] among) {
    long wanted = -1L << variable;
    for (int word = word(Literals.positive(variable)); word < possible.length; word += 2) {
      wanted &= open(word) & among[word];
      if (wanted != 0) {
        return lowestLiteral(word, wanted);
      }
      wanted = -1L;
    }
    return Literals.NONE;
  }
}
