package dev.cnflens.methods.table;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.UsedVariables;
import java.util.ArrayList;
import java.util.List;

/**
 * An immutable falsifying pattern. Each 64 positions take two words: the positions that hold a 0,
 * then those that hold a 1. A star is in neither.
 */
final class Pattern {
  private final long[] words;

  /** The index of the clause whose falsifying assignments this pattern is a part of. */
  private final int source;

  private Pattern(long[] words, int source) {
    this.words = words;
    this.source = source;
  }

  /** The pattern of a clause that is no tautology. */
  static Pattern of(Clause clause, int source, UsedVariables positions) {
    long[] words = new long[2 * ((positions.count() + Long.SIZE - 1) / Long.SIZE)];
    for (int i = 0; i < clause.size(); i++) {
      int position = positions.indexOf(clause.literal(i));
      words[2 * (position / Long.SIZE) + (clause.literal(i) > 0 ? 0 : 1)] |= 1L << position;
    }
    return new Pattern(words, source);
  }

  Clause toClause(UsedVariables positions) {
    int[] literals = new int[fixedCount()];
    int size = 0;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        int variable = positions.variable(word / 2 * Long.SIZE + Long.numberOfTrailingZeros(bits));
        literals[size++] = word % 2 == 0 ? variable : -variable;
      }
    }
    return Clause.of(literals);
  }

  int source() {
    return source;
  }

  int wordCount() {
    return words.length;
  }

  /** The heap that a pattern and a reference to it take. */
  long bytes() {
    return 48 + (long) Long.BYTES * words.length;
  }

  int fixedCount() {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** Ind: one pattern has a 0 where the other has a 1. */
  boolean isIndependentOf(Pattern other) {
    for (int zeros = 0; zeros < words.length; zeros += 2) {
      if (((words[zeros] & other.words[zeros + 1]) | (words[zeros + 1] & other.words[zeros]))
          != 0) {
        return true;
      }
    }
    return false;
  }

  /** The assignments that this pattern shares with a dependent one. */
  Pattern overlap(Pattern other) {
    long[] both = words.clone();
    for (int word = 0; word < both.length; word++) {
      both[word] |= other.words[word];
    }
    return new Pattern(both, source);
  }

  /** How many pieces {@link #without} gives. */
  int piecesWithout(Pattern other) {
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      count += Long.bitCount(other.words[word] & ~words[word]);
    }
    return count;
  }

  /**
   * Gen: the part of this pattern outside a dependent one, as independent pieces. There is one for
   * each position that only the other fixes, left to right: it contradicts the other there, and
   * agrees with it at the earlier ones. No piece at all is Sub.
   */
  List<Pattern> without(Pattern other) {
    List<Pattern> pieces = new ArrayList<>();
    long[] agreeing = words.clone();
    for (int zeros = 0; zeros < words.length; zeros += 2) {
      int ones = zeros + 1;
      long open = (other.words[zeros] | other.words[ones]) & ~(words[zeros] | words[ones]);
      for (; open != 0; open &= open - 1) {
        long position = Long.lowestOneBit(open);
        boolean otherHasZero = (other.words[zeros] & position) != 0;
        long[] piece = agreeing.clone();
        piece[otherHasZero ? ones : zeros] |= position;
        agreeing[otherHasZero ? zeros : ones] |= position;
        pieces.add(new Pattern(piece, source));
      }
    }
    return pieces;
  }
}
