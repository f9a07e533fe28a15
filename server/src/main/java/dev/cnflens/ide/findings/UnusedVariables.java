package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The variables that no clause mentions, in one finding. The item is its message. */
final class UnusedVariables extends ListRule<String> {
  private static final int MOST_RUNS_NAMED = 8;

  private final Span anchor;

  UnusedVariables(Snapshot snapshot) {
    super(
        Code.UNUSED_VARIABLES,
        describe(snapshot.clauses().usedVariables(), snapshot.formula().ownVariables()));
    anchor = snapshot.reading().anchor();
  }

  private static List<String> describe(BitSet used, int variables) {
    int unused = variables - used.cardinality();
    if (unused == 0) {
      return List.of();
    }
    String which = runs(used, variables);
    return List.of(
        unused == 1
            ? "Variable " + which + " is in no clause, so it doubles #SAT."
            : unused + " variables are in no clause, and each doubles #SAT: " + which + ".");
  }

  /** Such as {@code 3, 4, 7-12}. */
  private static String runs(BitSet used, int variables) {
    List<String> runs = new ArrayList<>();
    int from = used.nextClearBit(1);
    while (from <= variables && runs.size() < MOST_RUNS_NAMED) {
      int nextUsed = used.nextSetBit(from);
      int to = nextUsed < 0 ? variables : nextUsed - 1;
      runs.add(from == to ? Integer.toString(from) : from + (to == from + 1 ? ", " : "-") + to);
      from = used.nextClearBit(to + 1);
    }
    return String.join(", ", runs) + (from <= variables ? " and more" : "");
  }

  @Override
  Span span(String message) {
    return anchor;
  }

  @Override
  String message(String message) {
    return message;
  }

  @Override
  List<Fix> fixesFor(String message) {
    return List.of();
  }
}
