package dev.cnflens.syntax.write;

import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Polarity;
import dev.cnflens.syntax.Span;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rewrites a whole countable text in either format: one clause a line, under the header, with every
 * comment where it stood and paragraphs kept apart. A comment inside a clause moves above it. A
 * clause that may have lost a 0 keeps its line breaks, which are the only sign of that. Formatting
 * keeps an XOR or cardinality line as one, and converting writes its clauses.
 */
final class Layout {
  private final ParseResult reading;
  private final Format format;
  private final Polarity polarity;
  private final Comments comments;
  private final Set<Span> droppedComments;
  private final Map<Integer, List<String>> replacedComments;
  private final String lineEnd;
  private final StringBuilder out = new StringBuilder();
  private final BitSet suspects;
  private int nextComment;

  /** Where the last thing written ended in the source. */
  private int written;

  private boolean lastWasClause;

  private Layout(ParseResult reading, Format format, Map<Integer, List<String>> replacedComments) {
    this.replacedComments = replacedComments;
    this.reading = reading;
    this.format = format;
    polarity = format == reading.format() ? reading.polarity() : format.defaultPolarity();
    comments = reading.comments();
    suspects = format.endsClausesWithZero() ? reading.suspectClauses() : new BitSet();
    // Solvers do not accept a lone CR as a line end.
    lineEnd =
        reading.lineEnd().equals("\r") && format != reading.format() ? "\n" : reading.lineEnd();
    // In the other format, a polarity line would be ignored, or would change the clauses.
    droppedComments =
        format == reading.format() ? Set.of() : Set.copyOf(reading.directives().polarity());
  }

  /** The text in its own format and dialect, under a header that declares {@code clauses}. */
  static String formatted(ParseResult reading, long clauses) {
    String header = HeaderEdits.line(reading, reading.formula().ownVariables(), clauses);
    Layout layout = new Layout(reading, reading.format(), Map.of());
    return layout.write(header, layout::asWritten);
  }

  /** The text in a format's standard dialect, without the clauses {@code leftOut}. */
  static String converted(ParseResult reading, Format format, BitSet leftOut, long clauses) {
    String header = format.header(reading.formula().variables(), clauses);
    Layout layout = new Layout(reading, format, Upgrade2020.comments(reading));
    return layout.write(header, constraint -> layout.asClauses(constraint, leftOut));
  }

  private String write(String header, IntFunction<String> linesOfConstraint) {
    writeHeader(header);
    int count = reading.formula().constraints().count();
    for (int constraint = 0; constraint < count; constraint++) {
      writeConstraint(reading.spans().constraint(constraint), linesOfConstraint.apply(constraint));
    }
    writeComments(reading.text().length());
    return out.append(lineEnd).toString();
  }

  private void writeHeader(String header) {
    boolean hasBody = reading.formula().constraints().count() > 0;
    Span place = Span.at(hasBody ? reading.bodyStart() : reading.text().length());
    if (reading.header().isPresent() && reading.header().get().span().start() < place.start()) {
      place = reading.header().get().span();
    }
    writeComments(place.start());
    boolean keepsPolarityLine =
        format == reading.format() && !reading.directives().polarity().isEmpty();
    if (format.hasPolarity() && !keepsPolarityLine) {
      writeLine(polarity.line(), Span.at(place.start()));
    }
    writeLine(header, place);
  }

  private String asWritten(int constraint) {
    Constraints constraints = reading.formula().constraints();
    return constraints.isPlain(constraint) && !suspects.get(constraint)
        ? clause(constraints.clauses().start(constraint))
        : StandardLine.of(reading, constraint, suspects.get(constraint) ? lineEnd : " ");
  }

  private String asClauses(int constraint, BitSet leftOut) {
    Constraints constraints = reading.formula().constraints();
    int first = constraints.clauses().start(constraint);
    if (constraints.isPlain(constraint)) {
      return leftOut.get(first) ? "" : asWritten(constraint);
    }
    return IntStream.range(first, constraints.clauses().end(constraint))
        .filter(clause -> !leftOut.get(clause))
        .mapToObj(this::clause)
        .collect(Collectors.joining(lineEnd));
  }

  private String clause(int clause) {
    Formula formula = reading.formula();
    return format.clause(formula.literals(clause), formula.variables(), polarity);
  }

  private void writeConstraint(Span span, String lines) {
    writeComments(span.end());
    if (lines.isEmpty()) {
      written = span.end();
    } else {
      writeLine(lines, span);
    }
    lastWasClause = !lines.isEmpty();
  }

  private void writeComments(int before) {
    for (; nextComment < comments.size(); nextComment++) {
      Span span = comments.span(nextComment);
      if (span.start() >= before) {
        return;
      }
      List<String> lines = replacedComments.get(nextComment);
      if (droppedComments.contains(span) || (lines != null && lines.isEmpty())) {
        written = span.end();
      } else if (lastWasClause && lineBreaksBefore(span) == 0) {
        out.append(' ').append(comments.standardText(nextComment));
        written = span.end();
      } else {
        writeLine(
            lines == null ? comments.standardText(nextComment) : String.join(lineEnd, lines), span);
      }
      lastWasClause = false;
    }
  }

  private void writeLine(String line, Span source) {
    if (out.length() > 0) {
      out.append(lineEnd).append(lineBreaksBefore(source) > 1 ? lineEnd : "");
    }
    out.append(line);
    written = Math.max(written, source.end());
  }

  /** The line breaks between the last thing written and a span. */
  private int lineBreaksBefore(Span span) {
    String text = reading.text();
    int breaks = 0;
    for (int i = written; i < span.start(); i++) {
      if (Characters.isLineBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
        breaks++;
      }
    }
    return breaks;
  }
}
