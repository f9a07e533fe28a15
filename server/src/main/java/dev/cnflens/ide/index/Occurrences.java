package dev.cnflens.ide.index;

import java.util.Arrays;
import java.util.BitSet;

/** For each literal code, the clauses that hold it, ascending and end to end in one array. */
final class Occurrences {
  private final int[] starts;
  private final int[] clauses;

  Occurrences(ClauseIndex index) {
    starts = new int[index.codeLimit() + 1];
    for (int clause = 0; clause < index.clauseCount(); clause++) {
      for (int i = 0; i < index.size(clause); i++) {
        starts[index.code(clause, i)]++;
      }
    }
    for (int code = 1; code < starts.length; code++) {
      starts[code] += starts[code - 1];
    }
    clauses = new int[starts[starts.length - 1]];
    for (int clause = index.clauseCount() - 1; clause >= 0; clause--) {
      for (int i = 0; i < index.size(clause); i++) {
        clauses[--starts[index.code(clause, i)]] = clause;
      }
    }
  }

  int[] of(int code) {
    return Arrays.copyOfRange(clauses, starts[code], starts[code + 1]);
  }

  void addTo(BitSet set, int code) {
    for (int i = starts[code]; i < starts[code + 1]; i++) {
      set.set(clauses[i]);
    }
  }
}
