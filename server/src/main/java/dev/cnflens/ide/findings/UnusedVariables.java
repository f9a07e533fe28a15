package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The variables that no clause mentions, in one finding. The item is its message. */
final class UnusedVariables extends ListRule<String> {
  private static final int MOST_RUNS_NAMED = 8;

  private final Span anchor;

  UnusedVariables(Snapshot snapshot) {
    super(Code.UNUSED_VARIABLES, describe(snapshot.clauses().usedVariables(), snapshot.reading()));
    anchor = snapshot.reading().anchor();
  }

  private static List<String> describe(BitSet used, ParseResult reading) {
    int variables = reading.formula().ownVariables();
    int unused = variables - used.cardinality();
    if (unused == 0) {
      return List.of();
    }
    if (reading.format() == Format.LOGIC) {
      String names = names(used, reading) + (unused > MOST_RUNS_NAMED ? " and more" : "");
      return List.of(
          unused == 1
              ? "No rule restricts " + names + ", so it doubles #SAT."
              : "No rule restricts "
                  + unused
                  + " variables, and each doubles #SAT: "
                  + names
                  + ".");
    }
    String which = runs(used, variables);
    return List.of(
        unused == 1
            ? "Variable " + which + " is in no clause, so it doubles #SAT."
            : unused + " variables are in no clause, and each doubles #SAT: " + which + ".");
  }

  private static String names(BitSet used, ParseResult reading) {
    return IntStream.rangeClosed(1, reading.formula().ownVariables())
        .filter(variable -> !used.get(variable))
        .limit(MOST_RUNS_NAMED)
        .mapToObj(new Notation(reading)::literal)
        .collect(Collectors.joining(", "));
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
