package dev.cnflens.count.estimate;

/**
 * Some clauses taken as one constraint. Belief propagation errs on short cycles, and the clauses of
 * one gate or one group are full of them.
 */
final class Factor {
  /** A truth table of this many variables fits a long. */
  static final int MOST_TABLE_VARIABLES = 5;

  /** By position: the rows of a truth table in which that literal is true. */
  static final long[] ROWS_WITH = {0xAAAAAAAAL, 0xCCCCCCCCL, 0xF0F0F0F0L, 0xFF00FF00L, 0xFFFF0000L};

  /** What a factor asks of its literals. */
  enum Kind {
    AT_LEAST_ONE,
    AT_MOST_ONE,
    EXACTLY_ONE,
    /** Their values, as the bits of a number, name one of the {@link Factor#rows}. */
    TABLE
  }

  final Kind kind;
  final int[] literals;

  /** For a table, a bit for each assignment that it allows. */
  final long rows;

  /** Where its messages begin among those of all factors. */
  final int firstEdge;

  Factor(Kind kind, int[] literals, long rows, int firstEdge) {
    this.kind = kind;
    this.literals = literals;
    this.rows = rows;
    this.firstEdge = firstEdge;
  }

  static long allRows(int variables) {
    return (1L << (1 << variables)) - 1;
  }

  /**
   * Whether it still constrains its open variables. Before: unit propagation has ended without a
   * conflict.
   */
  boolean isOpen(byte[] values) {
    if (kind == Kind.TABLE) {
      return (agreeingRows(values) & ~rows) != 0;
    }
    int open = 0;
    for (int literal : literals) {
      if (values[literal] > 0) {
        return false;
      }
      open += 1 + values[literal];
    }
    return open > 1;
  }

  /** The rows of a table that agree with the assigned variables. */
  long agreeingRows(byte[] values) {
    long agreeing = allRows(literals.length);
    for (int i = 0; i < literals.length; i++) {
      int value = values[literals[i]];
      agreeing &= value == 0 ? -1 : value > 0 ? ROWS_WITH[i] : ~ROWS_WITH[i];
    }
    return agreeing;
  }
}
