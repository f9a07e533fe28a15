package dev.cnflens.choose.cover;

import static dev.cnflens.choose.cover.Columns.NONE;
import static dev.cnflens.choose.cover.Columns.columnOf;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a sample cover each pair of values, and what changing a cell would uncover. A pair
 * weighs 1 at first, and more for every move that leaves it uncovered.
 */
final class PairCoverage {
  private static final int NO_ROW = -1;
  private static final int SEVERAL_ROWS = -2;

  private final Columns columns;
  private final int words;

  /** By value, {@link #words} at a time: the rows that have it, as bits. */
  private final long[] rowsWithValue;

  /** By row and column: the value, or none. */
  private final int[][] cells;

  /** By row and column: the weight of the cell's pairs that no other row covers. */
  private final long[][] losses;

  /** By the higher and then the lower value. Most values never need an array. */
  private final char[] @Nullable [] extraWeights;

  /** The pairs that were covered and no longer are, two values after each other. */
  private final IntList uncovered = new IntList();

  PairCoverage(Columns columns, int rows, Budget budget) {
    long count = columns.count();
    budget.requireMemory(13 * count * rows + 4 * count * columns.partners(1));
    this.columns = columns;
    words = (rows + 63) / 64;
    rowsWithValue = new long[2 * columns.count() * words];
    cells = new int[rows][columns.count()];
    losses = new long[rows][columns.count()];
    extraWeights = new char[2 * columns.count()][];
    for (int[] row : cells) {
      Arrays.fill(row, NONE);
    }
  }

  int cell(int row, int column) {
    return cells[row][column];
  }

  long loss(int row, int column) {
    return losses[row][column];
  }

  IntList uncovered() {
    return uncovered;
  }

  int weight(int first, int second) {
    char[] extra = extraWeights[Math.max(first, second)];
    return extra == null ? 1 : 1 + extra[Math.min(first, second)];
  }

  /** Gives a row the values of a model, or with null empties it. */
  void setRow(int row, boolean @Nullable [] model, Budget budget) {
    // All old values go first, so that no old one is ever paired with a new one.
    for (int column = 0; column < columns.count(); column++) {
      int old = cells[row][column];
      if (old != NONE && (model == null || old != columns.valueIn(model, column))) {
        cells[row][column] = NONE;
        rowsWithValue[old * words + (row >> 6)] &= ~(1L << row);
        updateLosses(row, old, -1, budget);
      }
    }
    for (int column = 0; model != null && column < columns.count(); column++) {
      if (cells[row][column] == NONE) {
        int value = columns.valueIn(model, column);
        updateLosses(row, value, 1, budget);
        cells[row][column] = value;
        rowsWithValue[value * words + (row >> 6)] |= 1L << row;
      }
    }
    forgetCovered();
  }

  void raiseUncoveredWeights() {
    for (int i = 0; i < uncovered.size(); i += 2) {
      int higher = Math.max(uncovered.get(i), uncovered.get(i + 1));
      int lower = Math.min(uncovered.get(i), uncovered.get(i + 1));
      char[] extra = extraWeights[higher];
      if (extra == null) {
        extra = new char[Math.min(higher, 2 * columns.partners(columnOf(higher)))];
        extraWeights[higher] = extra;
      }
      if (extra[lower] < Character.MAX_VALUE) {
        extra[lower]++;
      }
    }
  }

  /** For a value that a row gains (sign 1) or loses (−1). Before: the row does not have it. */
  private void updateLosses(int row, int value, int sign, Budget budget) {
    int column = columnOf(value);
    int[] partners = cells[row];
    int end = columns.partners(column);
    for (int other = 0; other < end; other++) {
      int partner = partners[other];
      int covering = partner == NONE ? SEVERAL_ROWS : onlyRowWith(value, partner);
      if (covering != SEVERAL_ROWS) {
        long[] changed = losses[covering == NO_ROW ? row : covering];
        int change = (covering == NO_ROW ? sign : -sign) * weight(value, partner);
        changed[column] += change;
        changed[other] += change;
        if (covering == NO_ROW && sign < 0) {
          uncovered.add(value);
          uncovered.add(partner);
        }
      }
    }
    budget.spend(end);
  }

  private int onlyRowWith(int first, int second) {
    int only = NO_ROW;
    for (int word = 0; word < words; word++) {
      long both = rowsWithValue[first * words + word] & rowsWithValue[second * words + word];
      if (both != 0) {
        if (only != NO_ROW || (both & (both - 1)) != 0) {
          return SEVERAL_ROWS;
        }
        only = 64 * word + Long.numberOfTrailingZeros(both);
      }
    }
    return only;
  }

  private void forgetCovered() {
    int kept = 0;
    for (int i = 0; i < uncovered.size(); i += 2) {
      if (onlyRowWith(uncovered.get(i), uncovered.get(i + 1)) == NO_ROW) {
        uncovered.set(kept++, uncovered.get(i));
        uncovered.set(kept++, uncovered.get(i + 1));
      }
    }
    uncovered.truncate(kept);
  }
}
