package dev.cnflens.ide.findings;

import dev.cnflens.formula.Runs;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rounds that a finding rests on, worded constraint by constraint. */
final class Reasons {
  private static final int MOST_LINES_NAMED = 6;
  private static final int MOST_ROUNDS_NAMED = 4;

  private final Snapshot snapshot;
  private final Notation notation;
  private final int[] rounds;
  private final BitSet constraints = new BitSet();

  /** The rounds ascend. */
  Reasons(Snapshot snapshot, int[] rounds) {
    this.snapshot = snapshot;
    this.rounds = rounds;
    notation = new Notation(snapshot.reading());
    IntStream.of(rounds).map(snapshot.constraints().rounds()::of).forEach(constraints::set);
  }

  BitSet constraints() {
    return constraints;
  }

  /** The singular noun that suits them all. */
  String noun() {
    return notation.noun(constraints.stream());
  }

  /** Whether {@link #lines} is short enough to read. */
  boolean areFew() {
    return lineNumbers().limit(MOST_LINES_NAMED + 1).count() <= MOST_LINES_NAMED;
  }

  /** Such as {@code line 2}, or {@code lines 2, 3 and 7}. */
  String lines() {
    int[] lines = lineNumbers().toArray();
    String allButLast =
        Arrays.stream(lines, 0, lines.length - 1)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    return (lines.length == 1 ? "line " : "lines " + allButLast + " and ")
        + lines[lines.length - 1];
  }

  /**
   * A link to each of the first constraints but one. That to a rule quotes it, and names its
   * rounds.
   *
   * @param ofClause the message for a plain clause
   */
  List<Finding.Related> links(int limit, int except, IntFunction<String> ofClause) {
    return constraints.stream()
        .filter(constraint -> constraint != except)
        .limit(limit)
        .mapToObj(
            constraint ->
                new Finding.Related(
                    snapshot.reading().spans().constraint(constraint),
                    snapshot.constraints().isPlain(constraint)
                        ? ofClause.apply(constraint)
                        : notation.constraint(constraint) + roundsOf(constraint)))
        .toList();
  }

  /** Such as {@code " (with r = 2; r = 5)"}, and nothing for a constraint without a loop. */
  String roundsOf(int constraint) {
    return valuesOf(constraint).map(values -> " (with " + values + ")").orElse("");
  }

  /** Such as {@code r = 2; r = 5}, if the constraint has a loop. */
  Optional<String> valuesOf(int constraint) {
    if (!snapshot.reading().spans().hasLoop(constraint)) {
      return Optional.empty();
    }
    Runs all = snapshot.constraints().rounds();
    int[] own = IntStream.of(rounds).filter(round -> all.of(round) == constraint).toArray();
    String named =
        IntStream.of(own)
            .limit(MOST_ROUNDS_NAMED)
            .mapToObj(round -> notation.valuesIn(round).orElseThrow())
            .collect(Collectors.joining("; "));
    int more = own.length - MOST_ROUNDS_NAMED;
    return Optional.of(named + (more > 0 ? "; and " + Wording.count(more, "more round") : ""));
  }

  private IntStream lineNumbers() {
    return constraints.stream().map(c -> snapshot.lineOfConstraint(c) + 1).distinct();
  }
}
