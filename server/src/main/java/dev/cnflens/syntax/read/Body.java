package dev.cnflens.syntax.read;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.LineKind;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.SizeLimits;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.encode.Encoder;
import dev.cnflens.syntax.encode.Encoding;
import dev.cnflens.syntax.encode.RuleTooLarge;
import dev.cnflens.syntax.read.LineMarks.Mark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The header and clauses of a text, as the reader of either format gathers them. */
final class Body {
  final Formula.Builder clauses = new Formula.Builder();
  final ClauseSpans spans;
  @Nullable Header header;
  List<Span> forgottenZeros = List.of();
  List<Span> suspectLines = List.of();

  /** The offset of the first token that is no comment and no header, or −1. */
  int start = -1;

  /** The symbols in a pattern row, or −1 before the first. */
  int rowWidth = -1;

  Body(String text, Format format) {
    spans = new ClauseSpans(text, format);
  }

  void begin(int offset) {
    if (start < 0) {
      start = offset;
    }
  }

  void addLiteral(int literal, int offset) {
    if (clauses.literalCount() >= SizeLimits.LITERALS) {
      throw new FatalProblem(
          Kind.LIMIT, new Span(offset, offset + 1), SizeLimits.TOO_MANY_LITERALS);
    }
    clauses.addLiteral(literal);
    spans.addLiteral(offset);
  }

  void endClause(int from, int to) {
    clauses.endClause();
    spans.endClause(from, to);
  }

  /** Ends the open list of literals as an XOR or cardinality line. */
  void endLine(Mark mark, Encoder encoder, Span span, Budget budget) {
    int[] literals = clauses.takeOpenClause();
    try {
      Encoding encoding =
          mark.kind() == LineKind.XOR
              ? encoder.parity(literals)
              : encoder.cardinality(mark.least(), mark.most(), literals);
      budget.spend(encoding.literalCount());
      encoding.addTo(clauses.beginConstraint());
    } catch (RuleTooLarge tooLarge) {
      throw new FatalProblem(Kind.LIMIT, span, String.valueOf(tooLarge.getMessage()));
    }
    spans.endClause(span.start(), span.end());
  }

  /** Records the header, or refuses the text if it declares too many variables. */
  void declare(Span span, long variables, long clauseCount) {
    if (variables > SizeLimits.VARIABLES) {
      throw new FatalProblem(
          Kind.LIMIT, span, SizeLimits.tooManyVariables("The header declares a number"));
    }
    header = new Header(span, (int) variables, clauseCount, false);
  }

  /** Whether there are as many clauses as declared, or more. */
  boolean isComplete() {
    return header != null && clauses.constraintCount() >= header.clauses();
  }

  Formula formula() {
    return clauses.build(Math.max(rowWidth, header == null ? 0 : header.variables()));
  }
}
