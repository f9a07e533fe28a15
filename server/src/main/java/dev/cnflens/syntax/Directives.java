package dev.cnflens.syntax;

import java.util.List;

/**
 * Where the lines stand that bear on a text's meaning without being clauses. Each span runs from
 * the comment marker, or Cachet's {@code w}, to the end of the line.
 *
 * @param show the {@code c p show} and {@code c ind} lines
 */
public record Directives(
    List<Span> type, List<Span> show, List<Span> weights, List<Span> polarity) {
  public static final Directives NONE = new Directives(List.of(), List.of(), List.of(), List.of());
}
