package dev.cnflens.formula;

import java.util.Arrays;

/** A growing list of literals, indices or offsets, without boxing. */
public final class IntList {
  private int[] items = new int[4];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1) + 4);
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** How many items are below {@code bound}, in a list that strictly ascends. */
  public int countBelow(int bound) {
    int found = Arrays.binarySearch(items, 0, size, bound);
    return found >= 0 ? found : -found - 1;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
