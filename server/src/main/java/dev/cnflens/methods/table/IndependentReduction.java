package dev.cnflens.methods.table;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.UsedVariables;
import dev.cnflens.methods.table.Comparison.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Makes one pattern independent of a list of rows, comparing it and then each of its pieces with
 * the rows in turn. An instance is used for one pattern, and records its comparisons.
 */
public final class IndependentReduction {
  private final List<Pattern> rows;
  private final UsedVariables positions;
  private final boolean smallerSplit;
  private final int comparisonsKept;
  private final Budget budget;

  private final Deque<Piece> pending = new ArrayDeque<>();
  private final List<Pattern> finished = new ArrayList<>();
  private final List<Pattern> cutFromRows = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();
  private long indCount;
  private long subCount;
  private long genCount;

  /** A pattern that is independent of all rows before {@code nextRow}. */
  private record Piece(Pattern pattern, int nextRow) {}

  /** With {@code smallerSplit}, the reduction may replace rows in the list by their pieces. */
  IndependentReduction(
      List<Pattern> rows,
      UsedVariables positions,
      boolean smallerSplit,
      int comparisonsKept,
      Budget budget) {
    this.rows = rows;
    this.positions = positions;
    this.smallerSplit = smallerSplit;
    this.comparisonsKept = comparisonsKept;
    this.budget = budget;
  }

  /**
   * Clauses that can take a clause's place without changing the models, each independent of the
   * others and of every earlier clause. There are none if the earlier clauses imply it.
   */
  public static List<Clause> ofEarlierClauses(Formula formula, int clause, Budget budget) {
    Clause target = formula.clause(clause);
    if (target.isTautology()) {
      return List.of();
    }
    UsedVariables positions = new UsedVariables(formula);
    Pattern pattern = Pattern.of(target, clause, positions);
    List<Pattern> rows = new ArrayList<>();
    for (int earlier = 0; earlier < clause; earlier++) {
      budget.spend(formula.length(earlier) + pattern.wordCount());
      budget.requireMemory(rows.size() * pattern.bytes());
      Clause row = formula.clause(earlier);
      if (!row.isTautology()) {
        rows.add(Pattern.of(row, earlier, positions));
      }
    }
    IndependentReduction reduction = new IndependentReduction(rows, positions, false, 0, budget);
    return reduction.toClauses(reduction.reduce(pattern));
  }

  /** The pieces that are left of the pattern, in the order in which the splits made them. */
  List<Pattern> reduce(Pattern pattern) {
    pending.push(new Piece(pattern, 0));
    while (!pending.isEmpty()) {
      Piece piece = pending.pop();
      int row = firstDependentRow(piece);
      if (row == rows.size()) {
        finished.add(piece.pattern());
      } else {
        separate(piece.pattern(), row);
      }
    }
    return finished;
  }

  private int firstDependentRow(Piece piece) {
    int row = piece.nextRow();
    while (row < rows.size() && piece.pattern().isIndependentOf(rows.get(row))) {
      row++;
    }
    indCount += row - piece.nextRow();
    budget.spend((row - piece.nextRow() + 1L) * (piece.pattern().wordCount() / 2 + 1));
    return row;
  }

  /**
   * Splits a piece or a row that overlap. No pending piece has got past {@code index}, so replacing
   * that row leaves their row indexes valid.
   */
  private void separate(Pattern piece, int index) {
    Pattern row = rows.get(index);
    int newPieces = piece.piecesWithout(row);
    int held = rows.size() + pending.size() + finished.size() + cutFromRows.size();
    budget.requireMemory((held + newPieces + 1L) * piece.bytes());
    budget.spend((long) newPieces * piece.wordCount());
    if (smallerSplit && row.piecesWithout(piece) < newPieces) {
      List<Pattern> pieces = row.without(piece);
      rows.remove(index);
      rows.addAll(index, pieces);
      cutFromRows.add(row.overlap(piece));
      pending.push(new Piece(piece, index + pieces.size()));
      recordComparison(
          pieces.isEmpty() ? Operation.SUB_ROW : Operation.GEN_ROW, piece, row, pieces);
    } else {
      List<Pattern> pieces = piece.without(row);
      for (int i = pieces.size() - 1; i >= 0; i--) {
        pending.push(new Piece(pieces.get(i), index + 1));
      }
      recordComparison(pieces.isEmpty() ? Operation.SUB : Operation.GEN, piece, row, pieces);
    }
  }

  private void recordComparison(
      Operation operation, Pattern piece, Pattern row, List<Pattern> pieces) {
    if (pieces.isEmpty()) {
      subCount++;
    } else {
      genCount++;
    }
    if (comparisons.size() < comparisonsKept) {
      comparisons.add(
          new Comparison(
              operation,
              piece.toClause(positions),
              row.toClause(positions),
              row.source(),
              toClauses(pieces)));
    }
  }

  List<Clause> toClauses(List<Pattern> patterns) {
    List<Clause> clauses = new ArrayList<>();
    long literals = 0;
    for (Pattern pattern : patterns) {
      literals += pattern.fixedCount();
      budget.requireMemory(Integer.BYTES * literals);
      budget.spend(pattern.wordCount());
      clauses.add(pattern.toClause(positions));
    }
    return clauses;
  }

  /** The assignments that the smaller split moved from the rows to the new pieces. */
  List<Pattern> cutFromRows() {
    return cutFromRows;
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  TableStep.Tally tally() {
    return new TableStep.Tally(indCount, subCount, genCount);
  }
}
