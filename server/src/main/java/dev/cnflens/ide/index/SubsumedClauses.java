package dev.cnflens.ide.index;

import dev.cnflens.budget.Budget;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that hold every literal of another; of equal ones, all but the first.
 *
 * <p>Clauses are taken from short to long. A short one looks up each of its subsets in a {@link
 * ClauseTable}, which also finds duplicates. A longer one is compared with the shorter unsubsumed
 * clauses in {@link RareLiteralLists}, unless those lists are long. This is forward subsumption.
 * Backward subsumption with full occurrence lists would be quadratic on all 2^k full clauses.
 */
public final class SubsumedClauses {
  private final BitSet subsumed;
  private final int[] subsumers;
  private final boolean complete;

  private SubsumedClauses(BitSet subsumed, int[] subsumers, boolean complete) {
    this.subsumed = subsumed;
    this.subsumers = subsumers;
    this.complete = complete;
  }

  public static SubsumedClauses of(ClauseIndex index, Budget budget) {
    return of(index, new StepLimit(index.maxSteps(), budget));
  }

  static SubsumedClauses of(ClauseIndex index, StepLimit steps) {
    Search search = new Search(index, steps);
    search.run();
    return new SubsumedClauses(search.subsumed, search.subsumers, search.complete);
  }

  public BitSet subsumed() {
    return (BitSet) subsumed.clone();
  }

  /** A clause that subsumes this one and is not known to be subsumed itself, or −1. */
  public int subsumer(int clause) {
    return subsumed.get(clause) ? subsumers[clause] : -1;
  }

  /** False if the step limit was reached, so that more clauses may be subsumed. */
  public boolean isComplete() {
    return complete;
  }

  private static final class Search {
    private static final int NONE = ClauseTable.NONE;

    /** Up to this size, trying all subsets is always cheaper than building the lists. */
    private static final int ALWAYS_ENUMERATED = 4;

    /** Looking up a subset takes about as long as scanning this many entries of a list. */
    private static final int STEPS_PER_SUBSET = 4;

    private final ClauseIndex index;
    private final StepLimit steps;
    private final BitSet subsumed = new BitSet();
    private final int[] subsumers;
    private final int[] order;
    private final ClauseTable table;
    private @Nullable RareLiteralLists lists;

    /** How many clauses of the order have been considered for the lists. */
    private int listed;

    private boolean complete = true;

    Search(ClauseIndex index, StepLimit steps) {
      this.index = index;
      this.steps = steps;
      subsumers = new int[index.clauseCount()];
      order = bySize(index);
      table = new ClauseTable(index, steps);
    }

    void run() {
      for (int clause : order) {
        steps.spend(1);
        int subsumer = table.earlierCopy(clause);
        if (subsumer == NONE && index.size(order[0]) < index.size(clause)) {
          subsumer = index.size(order[0]) == 0 ? order[0] : shorterSubset(clause);
        }
        if (subsumer != NONE) {
          subsumed.set(clause);
          subsumers[clause] = subsumed.get(subsumer) ? subsumers[subsumer] : subsumer;
        }
      }
    }

    private int shorterSubset(int clause) {
      int size = index.size(clause);
      if (size <= ALWAYS_ENUMERATED) {
        return table.properSubset(clause);
      }
      if (steps.isReached()) {
        complete = false;
        return NONE;
      }
      RareLiteralLists shorter = unsubsumedShorterThan(size);
      long candidates = shorter.candidates(clause);
      if (size <= ClauseTable.LONGEST_ENUMERATED && (STEPS_PER_SUBSET << size) < candidates) {
        steps.spend(2L << size);
        return table.properSubset(clause);
      }
      steps.spend(size + candidates);
      return shorter.subset(clause, steps);
    }

    private RareLiteralLists unsubsumedShorterThan(int size) {
      if (lists == null) {
        lists = new RareLiteralLists(index, index.size(order[order.length - 1]), steps);
      }
      for (; index.size(order[listed]) < size; listed++) {
        if (!subsumed.get(order[listed])) {
          lists.add(order[listed]);
        }
      }
      return lists;
    }

    /** The clauses that are no tautologies, by size and then by position. */
    private static int[] bySize(ClauseIndex index) {
      int longest = 0;
      for (int clause = 0; clause < index.clauseCount(); clause++) {
        longest = Math.max(longest, index.size(clause));
      }
      int[] starts = new int[longest + 2];
      for (int clause = 0; clause < index.clauseCount(); clause++) {
        starts[index.size(clause) + 1] += index.isCompared(clause) ? 1 : 0;
      }
      for (int size = 1; size < starts.length; size++) {
        starts[size] += starts[size - 1];
      }
      int[] order = new int[starts[longest + 1]];
      for (int clause = 0; clause < index.clauseCount(); clause++) {
        if (index.isCompared(clause)) {
          order[starts[index.size(clause)]++] = clause;
        }
      }
      return order;
    }
  }
}
