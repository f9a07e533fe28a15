package dev.cnflens.sat.parity;

import static java.util.Objects.requireNonNull;

import dev.cnflens.budget.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * XOR constraints in reduced row echelon form: each row has a <em>pivot</em>, which is its first
 * variable in a given order and occurs in no other row.
 */
public final class EchelonForm {
  private final int[] columns;

  /** By the pivot's column. The bit after the last column is set in an odd row. */
  private final Map<Integer, BitSet> rows = new HashMap<>();

  private final BitSet pivots = new BitSet();
  private final Budget budget;
  private boolean isContradictory;

  /** The {@code columns} are all variables of the constraints, the preferred pivots first. */
  EchelonForm(List<Parity> parities, int[] columns, Budget budget) {
    this.columns = columns;
    this.budget = budget;
    Map<Integer, Integer> columnOf = new HashMap<>();
    for (int column = 0; column < columns.length; column++) {
      columnOf.put(columns[column], column);
    }
    for (Parity parity : parities) {
      BitSet row = new BitSet();
      for (int variable : parity.variables) {
        row.set(requireNonNull(columnOf.get(variable)));
      }
      row.set(columns.length, parity.isOdd);
      add(row);
    }
  }

  public boolean isContradictory() {
    return isContradictory;
  }

  /** The pivots in a range of columns. */
  public int[] pivots(int from, int to) {
    return pivots.get(from, to).stream().map(column -> columns[from + column]).toArray();
  }

  /**
   * The rows whose pivots are in a range of columns. It stops once they have more than {@code most}
   * variables in all, since the rows of a long chain fill up quadratically.
   */
  public List<Parity> rows(int from, int to, long most) {
    long size = 0;
    List<Parity> parities = new ArrayList<>();
    for (int pivot = pivots.previousSetBit(to - 1);
        pivot >= from && size <= most;
        pivot = pivots.previousSetBit(pivot - 1)) {
      BitSet row = row(pivot);
      clearPivots(row, pivot + 1);
      int[] variables = row.get(0, columns.length).stream().map(c -> columns[c]).sorted().toArray();
      size += variables.length;
      parities.add(new Parity(variables, row.get(columns.length)));
    }
    return parities;
  }

  private void add(BitSet row) {
    int first = row.nextSetBit(0);
    for (; first >= 0 && pivots.get(first); first = row.nextSetBit(first)) {
      subtract(row, first);
    }
    if (first == columns.length) {
      isContradictory = true;
    } else if (first >= 0) {
      pivots.set(first);
      rows.put(first, row);
    }
  }

  /** The reduction upward is put off until a row is asked for, since most are dropped unread. */
  private void clearPivots(BitSet row, int from) {
    for (int column = row.nextSetBit(from); column >= 0; column = row.nextSetBit(column + 1)) {
      if (pivots.get(column)) {
        subtract(row, column);
      }
    }
  }

  private void subtract(BitSet row, int pivot) {
    budget.spend(2 + columns.length / (4 * Long.SIZE));
    row.xor(row(pivot));
  }

  private BitSet row(int pivot) {
    return requireNonNull(rows.get(pivot));
  }
}
