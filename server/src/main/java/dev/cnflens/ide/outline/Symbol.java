package dev.cnflens.ide.outline;

import dev.cnflens.syntax.Span;
import java.util.List;

/**
 * An entry of the outline.
 *
 * @param name plain text on one line, never blank
 * @param span all that belongs to the entry, its children included
 * @param selection the part of the span that a click goes to
 */
public record Symbol(
    Kind kind, String name, String detail, Span span, Span selection, List<Symbol> children) {

  /** What an entry stands for. */
  public enum Kind {
    /** A block of comments that name variables. */
    NAMES,
    VARIABLE,
    HEADER,
    /** A comment and the clauses under it. */
    SECTION,
    /** A {@code let} line of a logic file. */
    CONSTANT,
    /** Any other statement of a logic file. */
    RULE
  }
}
