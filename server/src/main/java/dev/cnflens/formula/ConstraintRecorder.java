package dev.cnflens.formula;

import java.util.BitSet;

/**
 * Notes, while a formula is built, which clauses form which rounds and constraints. It hears of
 * plain clauses only when a compound constraint follows them.
 */
final class ConstraintRecorder {
  private final IntList roundStarts = new IntList();
  private final IntList constraintStarts = new IntList();
  private final BitSet compound = new BitSet(0);
  private final BitSet definitions = new BitSet(0);

  /** The end of the last compound constraint. */
  private int recordedClauses;

  /** The number of constraints that have begun, when the formula has so many clauses. */
  int count(int clauses) {
    return constraintStarts.size() + clauses - recordedClauses;
  }

  void beginConstraint(int clause) {
    for (; recordedClauses < clause; recordedClauses++) {
      constraintStarts.add(roundStarts.size());
      roundStarts.add(recordedClauses);
    }
    compound.set(constraintStarts.size());
    constraintStarts.add(roundStarts.size());
  }

  void beginRound() {
    roundStarts.add(recordedClauses);
  }

  void addClause(int clause, boolean isDefinition) {
    assert clause == recordedClauses : "a plain clause has ended the constraint";
    definitions.set(recordedClauses++, isDefinition);
  }

  Constraints build(int clauses) {
    if (compound.isEmpty()) {
      return Constraints.plain(clauses);
    }
    int[] rounds = withEnd(roundStarts, recordedClauses);
    int[] constraints = withEnd(constraintStarts, roundStarts.size());
    int[] firstClauses = new int[constraints.length];
    for (int constraint = 0; constraint < constraints.length; constraint++) {
      firstClauses[constraint] = rounds[constraints[constraint]];
    }
    Runs clausesOfRounds = new Runs(rounds, clauses);
    return new Constraints(
        new Runs(constraints, clausesOfRounds.count()),
        clausesOfRounds,
        new Runs(firstClauses, clauses),
        (BitSet) compound.clone(),
        (BitSet) definitions.clone());
  }

  private static int[] withEnd(IntList starts, int end) {
    starts.add(end);
    int[] all = starts.toArray();
    starts.pop();
    return all;
  }
}
