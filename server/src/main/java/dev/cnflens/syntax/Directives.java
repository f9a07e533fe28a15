package dev.cnflens.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * The lines that affect a text's meaning without being clauses. Each span runs from the comment
 * marker, or from a leading {@code w} or {@code vp}, to the end of the line.
 *
 * @param show the {@code c p show}, {@code c ind} and {@code vp} lines
 * @param determined Arjun's {@code c p optshow} lines, of variables that the shown ones determine
 * @param factor the {@code c MUST MULTIPLY BY} lines
 */
public record Directives(
    List<Span> type,
    List<Span> show,
    List<Span> determined,
    List<Span> weights,
    List<Span> factor,
    List<Span> polarity) {
  public static final Directives NONE =
      new Directives(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  public Stream<Span> all() {
    return Stream.of(type, show, determined, weights, factor, polarity).flatMap(List::stream);
  }
}
