package dev.cnflens.methods.table;

import dev.cnflens.formula.Clause;
import java.util.List;

/**
 * What happened when a piece of a new clause met a row that it is not independent of.
 *
 * @param rowSource the index of the clause that the row came from
 * @param pieces what took the place of the pattern that was split
 */
public record Comparison(
    Operation operation, Clause piece, Clause row, int rowSource, List<Clause> pieces) {

  public enum Operation {
    /** The row covers the piece, which is dropped. */
    SUB,
    /** The piece is split. */
    GEN,
    /** With the smaller split: the piece covers the row, which is dropped. */
    SUB_ROW,
    /** With the smaller split: the row is split. */
    GEN_ROW
  }
}
