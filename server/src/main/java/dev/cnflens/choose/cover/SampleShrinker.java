package dev.cnflens.choose.cover;

import static dev.cnflens.choose.cover.Columns.CONSTANT;
import static dev.cnflens.choose.cover.Columns.columnOf;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Trail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Makes a complete sample smaller by local search. It drops the model that covers the fewest pairs
 * alone. Then each move takes an uncovered pair, and has the SAT solver repair the model in which
 * that pair costs least. A pair that stays uncovered gains weight, which leads out of local optima.
 */
final class SampleShrinker {
  /**
   * How many models are tried in turn as the one to drop. Some hold pairs that fit nowhere else.
   */
  private static final int CANDIDATES = 4;

  /** A try has stalled after this many moves for each column, or this many steps. */
  private static final long STALL_MOVES_PER_COLUMN = 150;

  private static final long STALL_STEPS = 250_000_000;

  private final Columns columns;
  private final Solver solver;
  private final RandomGenerator random;
  private final PairCoverage coverage;
  private final boolean[][] models;
  private final List<Integer> rows = new ArrayList<>();
  private int lastMoved = -1;

  /** By column: its value after the move being judged, or none if the move leaves it. */
  private final int[] moved;

  SampleShrinker(
      Columns columns, Cnf cnf, List<boolean[]> sample, RandomGenerator random, Budget budget) {
    this.columns = columns;
    this.random = random;
    solver = new Solver(cnf, budget);
    solver.isSatisfiable(budget);
    models = sample.toArray(boolean[][]::new);
    coverage = new PairCoverage(columns, models.length, budget);
    moved = new int[columns.count()];
    Arrays.fill(moved, Columns.NONE);
    for (int row = 0; row < models.length; row++) {
      coverage.setRow(row, models[row], budget);
      rows.add(row);
    }
  }

  /** The sample, which is complete whenever {@link #dropOne} has returned. */
  List<boolean[]> models() {
    return rows.stream().map(row -> models[row]).toList();
  }

  /** Tries to cover all pairs with one model fewer. A failure leaves the sample as it was. */
  boolean dropOne(Budget budget) {
    boolean[][] complete = models.clone();
    List<Integer> candidates =
        rows.stream().sorted(Comparator.comparingLong(this::lossOfRow)).limit(CANDIDATES).toList();
    for (Integer dropped : rows.size() > 2 ? candidates : List.<Integer>of()) {
      rows.remove(dropped);
      coverage.setRow(dropped, null, budget);
      if (coverAgain(budget)) {
        return true;
      }
      rows.add(dropped);
      for (int row : rows) {
        models[row] = complete[row];
        coverage.setRow(row, complete[row], budget);
      }
    }
    return false;
  }

  private boolean coverAgain(Budget budget) {
    long lastStep = budget.spent() + STALL_STEPS;
    for (long moves = 0; !coverage.uncovered().isEmpty(); moves++) {
      if (moves > STALL_MOVES_PER_COLUMN * columns.count() || budget.spent() > lastStep) {
        return false;
      }
      move(budget);
      coverage.raiseUncoveredWeights();
    }
    return true;
  }

  private long lossOfRow(int row) {
    return IntStream.range(0, columns.count()).mapToLong(c -> coverage.loss(row, c)).sum();
  }

  private void move(Budget budget) {
    IntList uncovered = coverage.uncovered();
    int at = 2 * random.nextInt(uncovered.size() / 2);
    int[] pair =
        IntStream.of(uncovered.get(at), uncovered.get(at + 1))
            .filter(value -> value != CONSTANT)
            .map(columns::literal)
            .toArray();
    long bestScore = Long.MIN_VALUE;
    int bestRow = -1;
    boolean[] best = {};
    // A repair seldom improves on what unit propagation promises, so most rows need none.
    long[] promised = scores(impliedValues(pair), budget);
    for (int row = highest(promised); promised[row] > bestScore; row = highest(promised)) {
      promised[row] = Long.MIN_VALUE;
      solver.model().restore(models[row]);
      if (!solver.isSatisfiable(budget, pair)) {
        throw new IllegalStateException("A pair that was covered has no model");
      }
      boolean[] repaired = solver.model().copy();
      long score = score(row, changedValues(row, repaired));
      budget.spend(2L * columns.count() + uncovered.size());
      if (score > bestScore) {
        bestScore = score;
        bestRow = row;
        best = repaired;
      }
    }
    models[bestRow] = best;
    coverage.setRow(bestRow, best, budget);
    lastMoved = bestRow;
  }

  /** The values that unit propagation draws from some literals. */
  private IntList impliedValues(int[] literals) {
    Trail trail = solver.trail();
    trail.backtrack(0);
    int start = trail.size();
    for (int literal : literals) {
      if (!trail.isTrue(literal)) {
        solver.decide(literal);
      }
    }
    IntList values = new IntList();
    for (int position = start; position < trail.size(); position++) {
      int value = columns.value(trail.get(position));
      if (value != Columns.NONE) {
        values.add(value);
      }
    }
    return values;
  }

  private IntList changedValues(int row, boolean[] model) {
    IntList values = new IntList();
    for (int column = 1; column < columns.count(); column++) {
      if (columns.valueIn(model, column) != coverage.cell(row, column)) {
        values.add(columns.valueIn(model, column));
      }
    }
    return values;
  }

  /** By row: the score of some values. The last move's row has the lowest, lest it be undone. */
  private long[] scores(IntList values, Budget budget) {
    long[] scores = new long[models.length];
    for (int row : rows) {
      scores[row] = row == lastMoved ? Long.MIN_VALUE : score(row, values);
    }
    budget.spend((long) rows.size() * (2L * values.size() + coverage.uncovered().size()));
    return scores;
  }

  /** The row with the highest score. Ties fall at random. */
  private int highest(long[] scores) {
    int offset = random.nextInt(rows.size());
    int best = rows.get(offset);
    for (int i = 1; i < rows.size(); i++) {
      int row = rows.get((offset + i) % rows.size());
      best = scores[row] > scores[best] ? row : best;
    }
    return best;
  }

  /** About the weight that a row would newly cover with some values, less what it would uncover. */
  private long score(int row, IntList values) {
    long score = 0;
    for (int i = 0; i < values.size(); i++) {
      int value = values.get(i);
      moved[columnOf(value)] = value;
      if (coverage.cell(row, columnOf(value)) == Literals.not(value)) {
        score -= coverage.loss(row, columnOf(value));
      }
    }
    IntList uncovered = coverage.uncovered();
    for (int i = 0; i < uncovered.size(); i += 2) {
      if (holdsAfterMove(row, uncovered.get(i)) && holdsAfterMove(row, uncovered.get(i + 1))) {
        score += coverage.weight(uncovered.get(i), uncovered.get(i + 1));
      }
    }
    for (int i = 0; i < values.size(); i++) {
      moved[columnOf(values.get(i))] = Columns.NONE;
    }
    return score;
  }

  private boolean holdsAfterMove(int row, int value) {
    int after = moved[columnOf(value)];
    return value == (after == Columns.NONE ? coverage.cell(row, columnOf(value)) : after);
  }
}
