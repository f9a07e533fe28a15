package dev.cnflens.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable set of literals, ordered by variable, the positive literal first. */
public final class Clause {
  private final int[] literals;

  private Clause(int[] literals) {
    this.literals = literals;
  }

  public static Clause of(int... literals) {
    return owning(literals.clone());
  }

  /** Sorts {@code literals} in place and may keep the array. */
  static Clause owning(int[] literals) {
    for (int i = 0; i < literals.length; i++) {
      literals[i] = rank(literals[i]);
    }
    Arrays.sort(literals);
    int size = 0;
    int previous = 0;
    for (int rank : literals) {
      if (rank != previous) {
        literals[size++] = (rank & 1) == 0 ? rank >> 1 : -(rank >> 1);
      }
      previous = rank;
    }
    return new Clause(size == literals.length ? literals : Arrays.copyOf(literals, size));
  }

  private static int rank(int literal) {
    return literal > 0 ? 2 * literal : -2 * literal + 1;
  }

  /** The number of distinct literals. */
  public int size() {
    return literals.length;
  }

  public int literal(int position) {
    return literals[position];
  }

  public int[] toArray() {
    return literals.clone();
  }

  public boolean isTautology() {
    for (int i = 1; i < literals.length; i++) {
      if (literals[i] == -literals[i - 1]) {
        return true;
      }
    }
    return false;
  }

  public boolean contains(int literal) {
    int low = 0;
    int high = literals.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rank(literals[middle]) < rank(literal)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < literals.length && literals[low] == literal;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clause that && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(literals);
  }

  @Override
  public String toString() {
    return Arrays.toString(literals);
  }
}
