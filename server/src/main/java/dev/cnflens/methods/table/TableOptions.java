package dev.cnflens.methods.table;

/**
 * The table's variants. They change its rows, never its total.
 *
 * @param sort take the patterns with most stars first; equal ones keep their order
 * @param smallerSplit of a dependent pair, split the one that gives fewer pieces
 * @param deleteSubsumed leave out the clauses that another clause subsumes
 */
public record TableOptions(boolean sort, boolean smallerSplit, boolean deleteSubsumed) {
  public static final TableOptions DEFAULT = new TableOptions(false, false, false);
}
