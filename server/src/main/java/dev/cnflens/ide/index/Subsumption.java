package dev.cnflens.ide.index;

import dev.cnflens.budget.Budget;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The clauses that hold every literal of another; of equal ones, all but the first.
 *
 * <p>Clauses are taken from short to long. Each that survives is listed under its rarest literal,
 * so a longer one finds its subsumers in the lists of its own literals. A literal in every clause
 * thus never has a list, and clauses of one length meet only in a hash table. Looking for each
 * clause's supersets through full occurrence lists lost: it is quadratic on all 2^k full clauses.
 */
public final class Subsumption {
  private final BitSet subsumed;
  private final int[] subsumers;
  private final boolean complete;

  private Subsumption(BitSet subsumed, int[] subsumers, boolean complete) {
    this.subsumed = subsumed;
    this.subsumers = subsumers;
    this.complete = complete;
  }

  public static Subsumption of(ClauseIndex index, Budget budget) {
    return of(index, new Allowance(index.workAllowance(), budget));
  }

  static Subsumption of(ClauseIndex index, Allowance allowance) {
    Search search = new Search(index, allowance);
    search.run();
    return new Subsumption(search.subsumed, search.subsumers, search.complete);
  }

  public BitSet subsumed() {
    return (BitSet) subsumed.clone();
  }

  /** A clause that subsumes this one and is not known to be subsumed itself, or −1. */
  public int subsumer(int clause) {
    return subsumed.get(clause) ? subsumers[clause] : -1;
  }

  /** False if the work allowance ran out, so that more clauses may be subsumed. */
  public boolean isComplete() {
    return complete;
  }

  private static final class Search {
    private static final int NONE = -1;

    private final ClauseIndex index;
    private final Allowance allowance;
    private final BitSet subsumed = new BitSet();
    private final int[] subsumers;

    /** The lists of survivors: the first clause under each code, and the next after each clause. */
    private final int[] first;

    private final int[] next;

    /** Open addressing over the survivors. */
    private final int[] table;

    private int emptyClause = NONE;
    private boolean complete = true;

    Search(ClauseIndex index, Allowance allowance) {
      this.index = index;
      this.allowance = allowance;
      subsumers = new int[index.clauseCount()];
      next = new int[index.clauseCount()];
      first = new int[index.codeLimit()];
      table = new int[Integer.highestOneBit(1 + index.clauseCount() * 3 / 2) * 2];
      Arrays.fill(first, NONE);
      Arrays.fill(table, NONE);
    }

    void run() {
      int[] order = bySize();
      int listed = 0;
      for (int i = 0; i < order.length; i++) {
        int clause = order[i];
        for (; index.size(order[listed]) < index.size(clause); listed++) {
          list(order[listed]);
        }
        allowance.spend(1 + index.size(clause));
        int subsumer = shorterSubset(clause);
        subsumers[clause] = subsumer == NONE ? earlierCopy(clause) : subsumer;
        if (subsumers[clause] != NONE) {
          subsumed.set(clause);
        }
      }
    }

    /** The clauses that are no tautologies, by size and then by position. */
    private int[] bySize() {
      int longest = 0;
      for (int clause = 0; clause < index.clauseCount(); clause++) {
        longest = Math.max(longest, index.size(clause));
      }
      int[] starts = new int[longest + 2];
      for (int clause = 0; clause < index.clauseCount(); clause++) {
        starts[index.size(clause) + 1] += index.isTautology(clause) ? 0 : 1;
      }
      for (int size = 1; size < starts.length; size++) {
        starts[size] += starts[size - 1];
      }
      int[] order = new int[starts[longest + 1]];
      for (int clause = 0; clause < index.clauseCount(); clause++) {
        if (!index.isTautology(clause)) {
          order[starts[index.size(clause)]++] = clause;
        }
      }
      return order;
    }

    private void list(int clause) {
      if (subsumed.get(clause)) {
        return;
      }
      if (index.size(clause) == 0) {
        emptyClause = clause;
        return;
      }
      int rarest = index.code(clause, 0);
      for (int i = 1; i < index.size(clause); i++) {
        if (index.frequency(index.code(clause, i)) < index.frequency(rarest)) {
          rarest = index.code(clause, i);
        }
      }
      next[clause] = first[rarest];
      first[rarest] = clause;
    }

    private int shorterSubset(int clause) {
      if (emptyClause != NONE) {
        return emptyClause;
      }
      long absent = ~index.signature(clause);
      for (int i = 0; i < index.size(clause); i++) {
        int other = first[index.code(clause, i)];
        if (other != NONE && allowance.isUsedUp()) {
          complete = false;
          return NONE;
        }
        long steps = 0;
        for (; other != NONE; other = next[other], steps++) {
          if ((index.signature(other) & absent) == 0) {
            steps += index.size(clause);
            if (index.isSubset(other, clause)) {
              break;
            }
          }
        }
        allowance.spend(steps);
        if (other != NONE) {
          return other;
        }
      }
      return NONE;
    }

    /** The first clause with the same literals, unless this is it. */
    private int earlierCopy(int clause) {
      long hash = 0;
      for (int i = 0; i < index.size(clause); i++) {
        hash = (Long.rotateLeft(hash, 23) + index.code(clause, i) + 1) * 0x9E3779B97F4A7C15L;
      }
      int mask = table.length - 1;
      int slot = (int) (hash >>> 32) & mask;
      for (; table[slot] != NONE; slot = (slot + 1) & mask) {
        int other = table[slot];
        if (index.signature(other) == index.signature(clause)
            && index.size(other) == index.size(clause)
            && index.isSubset(other, clause)) {
          return other;
        }
      }
      table[slot] = clause;
      return NONE;
    }
  }
}
