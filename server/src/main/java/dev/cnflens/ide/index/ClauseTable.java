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

  /** A Bloom filter with two bits a clause. It rejects most lookups, and is an eighth the size. */
  private final long[] filter;

  private final int[] firstCopies;

  /** Bit k is set if some clause has k literals, for short ones. */
  private long sizes;

  /** Holds the first copy of every clause that is compared. */
  ClauseTable(ClauseIndex index, StepLimit steps) {
    this.index = index;
    int count = index.clauseCount();
    slots = new long[Integer.highestOneBit(8 + count + count / 2) * 2];
    filter = new long[slots.length / 8];
    firstCopies = new int[count];
    // Hashing goes first, so that the loop below is short enough for its cache misses to overlap.
    long[] hashes = new long[count];
    for (int clause = 0; clause < count; clause++) {
      steps.spend(index.size(clause));
      for (int i = 0; i < index.size(clause); i++) {
        hashes[clause] += hash(index.code(clause, i));
      }
      filter[filterWord(hashes[clause])] |= filterBits(hashes[clause]);
      sizes |= index.size(clause) < Long.SIZE ? 1L << index.size(clause) : 0;
    }
    for (int clause = 0; clause < count; clause++) {
      if (!index.isCompared(clause)) {
        // An XOR line has no literals in the index, and would pass for the empty clause.
        firstCopies[clause] = clause;
        continue;
      }
      int slot = find(hashes[clause], index.size(clause), clause);
      if (slots[slot] == 0) {
        slots[slot] = (hashes[clause] & ~0xFFFF_FFFFL) | (clause + 1);
      }
      firstCopies[clause] = clauseIn(slot);
    }
  }

  /** The first clause with the same literals, unless this is it. */
  int earlierCopy(int clause) {
    return firstCopies[clause] == clause ? NONE : firstCopies[clause];
  }

  /** A clause whose literals are some, but not all, of a short one's. Takes 2^k steps. */
  int properSubset(int clause) {
    int size = index.size(clause);
    if ((sizes & ((1L << size) - 1)) == 0) {
      return NONE;
    }
    long hash = 0;
    // In Gray code, each subset differs from the last in one literal.
    for (int step = 1, subset = 0; step < 1 << size; step++) {
      int position = Integer.numberOfTrailingZeros(step);
      subset ^= 1 << position;
      long literal = hash(index.code(clause, position));
      hash += ((subset >> position) & 1) == 1 ? literal : -literal;
      int subsetSize = Integer.bitCount(subset);
      if (subsetSize < size && ((sizes >> subsetSize) & 1) == 1 && mayHold(hash)) {
        int slot = find(hash, subsetSize, clause);
        if (slots[slot] != 0) {
          return clauseIn(slot);
        }
      }
    }
    return NONE;
  }

  private boolean mayHold(long hash) {
    return (~filter[filterWord(hash)] & filterBits(hash)) == 0;
  }

  private int filterWord(long hash) {
    return (int) hash & (filter.length - 1);
  }

  private static long filterBits(long hash) {
    return (1L << (hash >>> 58)) | (1L << (hash >>> 52));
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
