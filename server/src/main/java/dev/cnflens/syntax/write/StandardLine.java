package dev.cnflens.syntax.write;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.LineKind;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;

/** A clause, an XOR line or a cardinality line of a DIMACS text in standard form. */
final class StandardLine {
  private StandardLine() {}

  /** Where the text has a line break between two literals, {@code atLineBreak} is written. */
  static String of(ParseResult reading, int constraint, String atLineBreak) {
    String text = reading.text();
    ClauseSpans spans = reading.spans();
    Span span = spans.constraint(constraint);
    LineKind kind = LineKind.of(reading, constraint);
    StringBuilder line = new StringBuilder(opening(kind, text, span));
    int length = spans.writtenLiterals(constraint);
    for (int position = 0; position < length; position++) {
      Span literal = spans.writtenLiteral(constraint, position);
      boolean endsLine =
          position + 1 < length
              && Characters.hasLineBreak(
                  text, literal.end(), spans.writtenLiteral(constraint, position + 1).start());
      line.append(Numerals.whole(literal.in(text)).orElseThrow());
      line.append(endsLine ? atLineBreak : " ");
    }
    return line.append(kind == LineKind.COMPARISON ? comparison(text, span) : "0").toString();
  }

  /** Some tools want a blank after the {@code x} and some want none, so that choice is kept. */
  private static String opening(LineKind kind, String text, Span span) {
    return switch (kind) {
      case XOR -> Characters.isSeparator(text.charAt(span.start() + 1)) ? "x " : "x";
      case KNF -> "k " + numberAfter(span.start(), text, span) + " ";
      case CLAUSE, COMPARISON -> "";
    };
  }

  private static String comparison(String text, Span span) {
    int equals = text.lastIndexOf('=', span.end() - 1);
    return text.charAt(equals - 1) + "= " + numberAfter(equals, text, span);
  }

  private static long numberAfter(int mark, String text, Span span) {
    int start = Characters.skipSeparators(text, mark + 1, span.end());
    int end = Characters.wordEnd(text, start, span.end());
    return Numerals.whole(text.substring(start, end)).orElseThrow();
  }
}
