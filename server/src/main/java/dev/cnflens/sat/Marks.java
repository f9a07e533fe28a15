package dev.cnflens.sat;

import java.util.Arrays;

/** A set of small ints that is emptied in constant time. */
public final class Marks {
  private final int[] stamps;
  private int stamp = 1;

  public Marks(int capacity) {
    stamps = new int[capacity];
  }

  public boolean contains(int item) {
    return stamps[item] == stamp;
  }

  /** Adds an item, and tells whether it is new. */
  public boolean add(int item) {
    boolean added = stamps[item] != stamp;
    stamps[item] = stamp;
    return added;
  }

  public void clear() {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 1;
    }
  }
}
