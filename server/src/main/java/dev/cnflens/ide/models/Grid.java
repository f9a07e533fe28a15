package dev.cnflens.ide.models;

import java.util.List;

/**
 * One model's values of a family of indexed names. {@code q[r,c]} is a board, whose cells hold
 * {@link #TRUE} or nothing. {@code s[r,c,d]} is a table, whose cells hold each d that is true.
 *
 * @param name the family's, without indices
 * @param cells by row and column; {@link #ABSENT} where the family has no variable
 * @param box the side of the square boxes that each hold every value once, as in a Sudoku, or 0
 */
public record Grid(
    String name,
    boolean board,
    List<String> rows,
    List<String> columns,
    List<List<String>> cells,
    int box) {
  public static final String TRUE = "●";
  public static final String ABSENT = "–";
}
