package dev.cnflens.count.sat;

import java.util.Arrays;

/** A growing list of primitive ints. */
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
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }

  /** Removes one occurrence of an item, and moves the last item to its place. */
  public void discard(int item) {
    int index = 0;
    while (items[index] != item) {
      index++;
    }
    items[index] = items[--size];
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
