package dev.cnflens.choose.cover;

import static dev.cnflens.choose.cover.Columns.CONSTANT;

import dev.cnflens.budget.Budget;
import dev.cnflens.query.ModelCursor;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds models one at a time, each to cover many open pairs. A model starts from one open pair.
 * Then each column gets the value that would cover more if the undecided columns were set at
 * random. A pair from which no model can start is thereby proven impossible.
 */
final class GreedyCover {
  /** A value that proves harder to reach than this is left to a later model. */
  private static final long CONFLICTS_PER_VALUE = 100;

  private final Columns columns;
  private final ModelCursor cursor;
  private final OpenPairs pairs;

  /** The values of the model being built, and both values of its undecided columns. */
  private final long[] chosen;

  private final long[] undecided;

  GreedyCover(Columns columns, ModelCursor cursor, OpenPairs pairs) {
    this.columns = columns;
    this.cursor = cursor;
    this.pairs = pairs;
    chosen = OpenPairs.newRow(2 * columns.count());
    undecided = chosen.clone();
  }

  /** Closes the pairs that unit propagation refutes, which are most of the impossible ones. */
  void excludeByPropagation(Budget budget) {
    for (int value = 2; value < 2 * columns.count(); value++) {
      decide(value, Solver.NO_LIMIT, budget);
      for (int literal : cursor.propagated()) {
        int excluded = columns.value(Literals.not(literal));
        if (excluded != Columns.NONE) {
          pairs.markImpossible(value, excluded);
        }
      }
      cursor.undoAll();
    }
  }

  /** A model that covers an open pair, by literal, or nothing once no pair is open. */
  Optional<boolean[]> next(Budget budget) {
    if (!startFromOpenPair(budget)) {
      return Optional.empty();
    }
    for (int column : columnsByOpenPairs()) {
      if (cursor.isOpen(columns.variable(column))) {
        int value = gain(2 * column) > gain(2 * column + 1) ? 2 * column : 2 * column + 1;
        if (!decide(value, CONFLICTS_PER_VALUE, budget)) {
          cursor.follow(columns.variable(column), budget);
        }
        notePropagated();
        budget.spend(5L * (1 + columns.partners(column) / 32));
      }
    }
    boolean[] model = cursor.assignment();
    cursor.undoAll();
    for (int column = 1; column < columns.count(); column++) {
      OpenPairs.set(chosen, columns.valueIn(model, column));
    }
    for (int column = 1; column < columns.count(); column++) {
      pairs.cover(columns.valueIn(model, column), chosen);
    }
    return Optional.of(model);
  }

  private boolean startFromOpenPair(Budget budget) {
    for (int value = busiestValue(); value != Columns.NONE; value = busiestValue()) {
      budget.spend(2L * columns.count());
      Arrays.fill(chosen, 0);
      Arrays.fill(undecided, -1);
      OpenPairs.set(chosen, CONSTANT);
      OpenPairs.clear(undecided, CONSTANT);
      decide(value, Solver.NO_LIMIT, budget);
      notePropagated();
      while (pairs.count(value) > 0) {
        int partner = pairs.firstPartner(value);
        if (partner == CONSTANT) {
          return true;
        }
        if (decide(partner, Solver.NO_LIMIT, budget)) {
          notePropagated();
          return true;
        }
        pairs.markImpossible(value, partner);
      }
      cursor.undoAll();
    }
    return false;
  }

  private int busiestValue() {
    int busiest = Columns.NONE;
    int most = 0;
    for (int value = 2; value < 2 * columns.count(); value++) {
      if (pairs.count(value) > most) {
        busiest = value;
        most = pairs.count(value);
      }
    }
    return busiest;
  }

  private int[] columnsByOpenPairs() {
    return IntStream.range(1, columns.count())
        .boxed()
        .sorted(Comparator.comparingInt(c -> -Math.max(pairs.count(2 * c), pairs.count(2 * c + 1))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Twice the open pairs that a value is expected to cover. */
  private int gain(int value) {
    return 2 * pairs.countWith(value, chosen) + pairs.countWith(value, undecided);
  }

  private boolean decide(int value, long conflictLimit, Budget budget) {
    return cursor.decide(columns.literal(value), conflictLimit, budget) == Verdict.SATISFIABLE;
  }

  private void notePropagated() {
    for (int literal : cursor.propagated()) {
      int value = columns.value(literal);
      if (value != Columns.NONE) {
        OpenPairs.set(chosen, value);
        OpenPairs.clear(undecided, value);
        OpenPairs.clear(undecided, Literals.not(value));
      }
    }
  }
}
