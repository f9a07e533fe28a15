package dev.cnflens.query;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The order in which items get their SAT test. Preferred items go first. One whose test reaches the
 * limit on conflicts waits for the next round, which has a higher limit, so that a hard item holds
 * up no easy one. The first round allows only propagation, except for preferred items.
 */
final class TestQueue {
  static final int NONE = -1;

  private static final long LOWEST_LIMIT = 200;
  private static final int LIMIT_GROWTH = 4;

  private final int[] order;
  private final BitSet unsettled = new BitSet();
  private final BitSet postponed = new BitSet();
  private int[] preferred = {};
  private int nextPreferred;
  private int nextInOrder;
  private long conflictLimit;

  TestQueue(int[] order) {
    this.order = order;
    Arrays.stream(order).forEach(unsettled::set);
  }

  /** Puts these items first, in place of those preferred before. */
  void prefer(int[] items) {
    preferred = items.clone();
    nextPreferred = 0;
  }

  /** The item to test now, or {@link #NONE}. It stays until it is settled or postponed. */
  int peek() {
    while (!unsettled.isEmpty()) {
      for (; nextPreferred < preferred.length; nextPreferred++) {
        if (isDue(preferred[nextPreferred])) {
          return preferred[nextPreferred];
        }
      }
      for (; nextInOrder < order.length; nextInOrder++) {
        if (isDue(order[nextInOrder])) {
          return order[nextInOrder];
        }
      }
      postponed.clear();
      nextPreferred = 0;
      nextInOrder = 0;
      conflictLimit = Math.max(LOWEST_LIMIT, LIMIT_GROWTH * conflictLimit);
    }
    return NONE;
  }

  /** The items that are not settled, rising. */
  int[] unsettled() {
    return unsettled.stream().toArray();
  }

  /** Whether the last {@link #peek} gave a preferred item. */
  boolean hasPreferred() {
    return nextPreferred < preferred.length;
  }

  /** The limit for the item that the last {@link #peek} gave. */
  long conflictLimit() {
    return hasPreferred() ? Math.max(LOWEST_LIMIT, conflictLimit) : conflictLimit;
  }

  void settle(int item) {
    unsettled.clear(item);
  }

  void postpone(int item) {
    postponed.set(item);
  }

  private boolean isDue(int item) {
    return unsettled.get(item) && !postponed.get(item);
  }
}
