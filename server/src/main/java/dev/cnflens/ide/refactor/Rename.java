package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.List;

/** A name at a cursor, which can be changed wherever it stands. */
public sealed interface Rename permits CommentRename, LogicRename {
  /**
   * The name at an offset.
   *
   * @throws RewriteRefused if there is none
   */
  static Rename at(ParseResult reading, int offset, Budget budget) {
    return (reading.format() == Format.LOGIC
            ? LogicRename.at(reading, offset, budget)
            : CommentRename.at(reading, offset))
        .orElseThrow(() -> new RewriteRefused("Put the cursor on a variable to rename it."));
  }

  /** The word at the cursor, which may be the variable's number. */
  Span span();

  /** The present name; empty if there is none. */
  String name();

  /**
   * The edits that give it a name, which is not blank and has one line.
   *
   * @throws RewriteRefused if the name is taken, or cannot stand there
   */
  List<Edit> edits(String name, Budget budget);

  /** As {@link #edits}, for any text that a user types. */
  default List<Edit> to(String typed, Budget budget) {
    String name = typed.strip();
    if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
      throw new RewriteRefused("A name is one line of text.");
    }
    if (name.matches("[-+]?\\d+|¬.*")) {
      throw new RewriteRefused("A name can neither be a number nor begin with ¬.");
    }
    return name.equals(name()) ? List.of() : edits(name, budget);
  }
}
