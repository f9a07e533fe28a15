package dev.cnflens.cli;

import dev.cnflens.methods.table.TableOptions;

/** The pattern table's variants, which {@code count} and {@code explain} share. */
final class TableFlags {
  static final Option SORT = Option.flag("--sort", "Table: take patterns with more stars first.");
  static final Option SMALLER_SPLIT =
      Option.flag("--smaller-split", "Table: split the pattern that gives fewer pieces.");
  static final Option DELETE_SUBSUMED =
      Option.flag("--delete-subsumed", "Table: delete subsumed clauses first.");

  private TableFlags() {}

  static TableOptions of(Arguments arguments) {
    return new TableOptions(
        arguments.has(SORT), arguments.has(SMALLER_SPLIT), arguments.has(DELETE_SUBSUMED));
  }
}
