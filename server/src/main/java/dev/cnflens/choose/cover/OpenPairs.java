package dev.cnflens.choose.cover;

import static dev.cnflens.choose.cover.Columns.columnOf;

import dev.cnflens.budget.Budget;

/** The pairs of values that are neither covered nor proven impossible, as a row of bits a value. */
final class OpenPairs {
  private final Columns columns;
  private final long[][] rows;
  private final int[] counts;
  private long covered;
  private long open;

  OpenPairs(Columns columns, Budget budget) {
    this.columns = columns;
    int values = 2 * columns.count();
    budget.requireMemory((long) values * (columns.partners(1) / 4 + 32));
    rows = new long[values][];
    counts = new int[values];
    for (int value = 0; value < values; value++) {
      int partners = value == Columns.CONSTANT + 1 ? 0 : 2 * columns.partners(columnOf(value));
      budget.spend(partners);
      rows[value] = newRow(partners);
      for (int other = 0; other < partners; other++) {
        if (other != Columns.CONSTANT + 1 && columnOf(other) != columnOf(value)) {
          set(rows[value], other);
          counts[value]++;
          open += other < value ? columns.interactions(value, other) : 0;
        }
      }
    }
  }

  static long[] newRow(int values) {
    return new long[(values + 63) / 64];
  }

  static void set(long[] row, int value) {
    row[value >> 6] |= 1L << value;
  }

  static void clear(long[] row, int value) {
    row[value >> 6] &= ~(1L << value);
  }

  /** The interactions that the covered pairs stand for. */
  long coveredInteractions() {
    return covered;
  }

  long openInteractions() {
    return open;
  }

  /** How many open pairs a value is in. */
  int count(int value) {
    return counts[value];
  }

  /** How many open pairs a value has with those of a row. */
  int countWith(int value, long[] others) {
    long[] row = rows[value];
    int count = 0;
    for (int word = 0; word < row.length; word++) {
      count += Long.bitCount(row[word] & others[word]);
    }
    return count;
  }

  /** The lowest value with which this one has an open pair. Before: there is one. */
  int firstPartner(int value) {
    int word = 0;
    while (rows[value][word] == 0) {
      word++;
    }
    return 64 * word + Long.numberOfTrailingZeros(rows[value][word]);
  }

  void markImpossible(int first, int second) {
    long[] row = rows[first];
    if (second >> 6 < row.length && (row[second >> 6] & 1L << second) != 0) {
      close(first, second);
    }
  }

  /** Marks the pairs between a value and those of a row as covered. */
  void cover(int value, long[] others) {
    long[] row = rows[value];
    for (int word = 0; word < row.length; word++) {
      for (long bits = row[word] & others[word]; bits != 0; bits &= bits - 1) {
        covered += close(value, 64 * word + Long.numberOfTrailingZeros(bits));
      }
    }
  }

  private long close(int first, int second) {
    clear(rows[first], second);
    clear(rows[second], first);
    counts[first]--;
    counts[second]--;
    long interactions = columns.interactions(first, second);
    open -= interactions;
    return interactions;
  }
}
