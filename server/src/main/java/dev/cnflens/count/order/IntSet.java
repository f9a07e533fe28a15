package dev.cnflens.count.order;

/** An open-addressed set of ints from 0 up. */
final class IntSet {
  /** Each item plus one, so that 0 is an empty slot. */
  private int[] slots = new int[4];

  private int size;

  int size() {
    return size;
  }

  boolean contains(int item) {
    return slots[find(item)] != 0;
  }

  void add(int item) {
    int slot = find(item);
    if (slots[slot] == 0) {
      slots[slot] = item + 1;
      if (2 * ++size > slots.length) {
        resize(2 * slots.length);
      }
    }
  }

  /** Removes an item that is there, and closes the gap so that probes still reach the rest. */
  void remove(int item) {
    int mask = slots.length - 1;
    int gap = find(item);
    for (int slot = (gap + 1) & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (((slot - home(slots[slot] - 1)) & mask) >= ((slot - gap) & mask)) {
        slots[gap] = slots[slot];
        gap = slot;
      }
    }
    slots[gap] = 0;
    if (16 * --size < slots.length && slots.length > 16) {
      resize(slots.length / 4);
    }
  }

  int[] toArray() {
    int[] items = new int[size];
    for (int slot = 0, count = 0; count < size; slot++) {
      if (slots[slot] != 0) {
        items[count++] = slots[slot] - 1;
      }
    }
    return items;
  }

  /** Writes the items that the other set has too into {@code common}, and gives their number. */
  int intersect(IntSet other, int[] common) {
    if (other.size < size) {
      return other.intersect(this, common);
    }
    int count = 0;
    for (int stored : slots) {
      if (stored != 0 && other.contains(stored - 1)) {
        common[count++] = stored - 1;
      }
    }
    return count;
  }

  private int home(int item) {
    return ((item * 0x9E3779B9) >>> 8) & (slots.length - 1);
  }

  private int find(int item) {
    int slot = home(item);
    while (slots[slot] != 0 && slots[slot] != item + 1) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void resize(int capacity) {
    int[] old = slots;
    slots = new int[capacity];
    for (int stored : old) {
      if (stored != 0) {
        slots[find(stored - 1)] = stored;
      }
    }
  }
}
