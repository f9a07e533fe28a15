package dev.cnflens.ide.index;

import dev.cnflens.budget.Budget;
import java.util.BitSet;

/**
 * The clauses that hold every literal of another; of equal ones, all but the first.
 *
 * <p>Clauses are taken from short to long, and each is compared only with the shorter survivors:
 * through {@link RareLiteralLists}, or where those are crowded through a {@link ClauseTable} of its
 * subsets. Clauses of one length meet only in that table. Looking for each clause's supersets in
 * full occurrence lists lost: it is quadratic on all 2^k full clauses.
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
    private static final int NONE = ClauseTable.NONE;

    /** Looking up a subset takes about as long as scanning this many entries of a list. */
    private static final int STEPS_PER_SUBSET = 16;

    private final ClauseIndex index;
    private final Allowance allowance;
    private final BitSet subsumed = new BitSet();
    private final int[] subsumers;
    private final int[] order;
    private final ClauseTable table;
    private final RareLiteralLists shorter;
    private boolean complete = true;

    Search(ClauseIndex index, Allowance allowance) {
      this.index = index;
      this.allowance = allowance;
      subsumers = new int[index.clauseCount()];
      order = bySize(index);
      table = new ClauseTable(index);
      int longest = order.length == 0 ? 0 : index.size(order[order.length - 1]);
      shorter = new RareLiteralLists(index, longest, allowance);
    }

    void run() {
      boolean hasEmptyClause = order.length > 0 && index.size(order[0]) == 0;
      int listed = 0;
      for (int clause : order) {
        if (hasEmptyClause) {
          note(clause, clause == order[0] ? NONE : order[0]);
          continue;
        }
        for (; index.size(order[listed]) < index.size(clause); listed++) {
          if (!subsumed.get(order[listed])) {
            shorter.add(order[listed]);
          }
        }
        allowance.spend(index.size(clause));
        int subsumer = listed == 0 ? NONE : shorterSubset(clause);
        note(clause, subsumer == NONE ? table.copyOrAdd(clause) : subsumer);
      }
    }

    private void note(int clause, int subsumer) {
      if (subsumer != NONE) {
        subsumed.set(clause);
        subsumers[clause] = subsumer;
      }
    }

    private int shorterSubset(int clause) {
      long candidates = shorter.candidates(clause);
      if (candidates == 0) {
        return NONE;
      }
      if (allowance.isUsedUp()) {
        complete = false;
        return NONE;
      }
      int size = index.size(clause);
      if (size <= ClauseTable.LONGEST_ENUMERATED && (STEPS_PER_SUBSET << size) < candidates) {
        allowance.spend(2L << size);
        return table.properSubset(clause);
      }
      allowance.spend(candidates);
      return shorter.subset(clause, allowance);
    }

    /** The clauses that are no tautologies, by size and then by position. */
    private static int[] bySize(ClauseIndex index) {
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
  }
}
