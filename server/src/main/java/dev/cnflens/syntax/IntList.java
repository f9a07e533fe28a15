package dev.cnflens.syntax;

import java.util.Arrays;

/** A growing list of offsets, without boxing. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public int size() {
    return size;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  /** How many values are below {@code bound}, in a list that strictly ascends. */
  public int countBelow(int bound) {
    int found = Arrays.binarySearch(values, 0, size, bound);
    return found >= 0 ? found : -found - 1;
  }
}
