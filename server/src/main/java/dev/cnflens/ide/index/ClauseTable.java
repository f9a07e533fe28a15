package dev.cnflens.ide.index;

/**
 * A hash set of clauses by their literals. A clause's hash is the sum of its literals' hashes, so
 * those of all its subsets are cheap, and a short clause can simply look each of them up.
 */
final class ClauseTable {
  static final int NONE = -1;

  /** The longest clause whose subsets are worth trying one by one. */
  static final int LONGEST_ENUMERATED = 12;

  private final ClauseIndex index;

  /** Open addressing. The upper half of a slot is that of a hash, the lower a clause plus 1. */
  private final long[] slots;

  /** Bit k is set if the table holds a clause of k literals, for short ones. */
  private long sizes;

  ClauseTable(ClauseIndex index) {
    this.index = index;
    slots = new long[Integer.highestOneBit(1 + index.clauseCount() + index.clauseCount() / 2) * 2];
  }

  /** The clause with the same literals; if there is none, this one is added. */
  int copyOrAdd(int clause) {
    int size = index.size(clause);
    long hash = 0;
    for (int i = 0; i < size; i++) {
      hash += hash(index.code(clause, i));
    }
    int slot = find(hash, size, clause);
    if (slots[slot] != 0) {
      return clauseIn(slot);
    }
    slots[slot] = (hash & ~0xFFFF_FFFFL) | (clause + 1);
    sizes |= size < Long.SIZE ? 1L << size : 0;
    return NONE;
  }

  /** A clause whose literals are some, but not all, of a short one's. Takes 2^k steps. */
  int properSubset(int clause) {
    int size = index.size(clause);
    long hash = 0;
    // In Gray code, each subset differs from the last in one literal.
    for (int step = 1, subset = 0; step < 1 << size; step++) {
      int position = Integer.numberOfTrailingZeros(step);
      subset ^= 1 << position;
      long literal = hash(index.code(clause, position));
      hash += ((subset >> position) & 1) == 1 ? literal : -literal;
      int subsetSize = Integer.bitCount(subset);
      if (subsetSize < size && ((sizes >> subsetSize) & 1) == 1) {
        int slot = find(hash, subsetSize, clause);
        if (slots[slot] != 0) {
          return clauseIn(slot);
        }
      }
    }
    return NONE;
  }

  /** The slot of a clause with this hash and size that lies within {@code whole}, or a free one. */
  private int find(long hash, int size, int whole) {
    int slot = (int) hash & (slots.length - 1);
    while (slots[slot] != 0 && !matches(slot, hash, size, whole)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean matches(int slot, long hash, int size, int whole) {
    return ((slots[slot] ^ hash) >>> Integer.SIZE) == 0
        && index.size(clauseIn(slot)) == size
        && index.isSubset(clauseIn(slot), whole);
  }

  private int clauseIn(int slot) {
    return (int) slots[slot] - 1;
  }

  private static long hash(int code) {
    long mixed = (code + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }
}
