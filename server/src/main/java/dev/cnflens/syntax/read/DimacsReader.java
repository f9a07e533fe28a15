package dev.cnflens.syntax.read;

import static dev.cnflens.syntax.Characters.isDigit;
import static dev.cnflens.syntax.Characters.isLineBreak;

import dev.cnflens.formula.IntList;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.SizeLimits;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.encode.Encoder;
import dev.cnflens.syntax.read.LineMarks.Mark;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads the header and clauses of a DIMACS text in one pass. Plain literals, blanks and {@code c}
 * comments allocate nothing; all else takes a slower path. An XOR or cardinality line is read as a
 * clause is, and is encoded when it ends.
 */
final class DimacsReader {
  /** Up to this many digits, a plain literal is within the limit on variables. */
  private static final int SAFE_DIGITS = 7;

  private final Cursor cursor;
  private final String text;
  private final Body body;
  private final int headerLine;
  private final Encoder encoder;
  private final OpenLines openLines = new OpenLines();

  /** Lone zeros after the declared clauses. They are stray, unless a literal follows. */
  private final IntList surplusZeros = new IntList();

  private boolean sawHeader;
  private Optional<DimacsHeader.Incomplete> incompleteHeader = Optional.empty();

  /** The start of the first and last literal of the open clause, or −1 between clauses. */
  private int clauseStart = -1;

  private int lastLiteral = -1;
  private boolean lineHasTokens;

  /** The {@code x} or {@code k} before the open literals. */
  private @Nullable Mark prefix;

  private DimacsReader(Cursor cursor, int headerLine) {
    this.cursor = cursor;
    this.headerLine = headerLine;
    text = cursor.text;
    body = new Body(text, Format.DIMACS);
    encoder = new Encoder(cursor.budget);
  }

  /** Reads a text whose first {@code p cnf} line starts at {@code headerLine}, or −1. */
  static Body read(Cursor cursor, int headerLine) {
    DimacsReader reader = new DimacsReader(cursor, headerLine);
    reader.readTokens();
    reader.finish();
    return reader.body;
  }

  private void readTokens() {
    while (!cursor.atEnd()) {
      char c = cursor.current();
      if (c == ' ' && !Characters.isSeparator(cursor.charAt(cursor.position + 1))) {
        cursor.position++;
      } else if (isLineBreak(c)) {
        endLine();
        cursor.position++;
      } else if (!(cursor.position > headerLine && readPlainNumber()) && !cursor.skipFiller()) {
        readOtherToken();
      }
    }
    endLine();
  }

  private boolean readPlainNumber() {
    int start = cursor.position;
    int digits = cursor.charAt(start) == '-' ? start + 1 : start;
    int end = digits;
    int value = 0;
    char c = cursor.charAt(end);
    for (; isDigit(c) && end - digits < SAFE_DIGITS; c = cursor.charAt(++end)) {
      value = 10 * value + (c - '0');
    }
    boolean plain = value == 0 ? digits == start && end == start + 1 : end > digits;
    if (!plain || !(Characters.isBlank(c) || isLineBreak(c))) {
      return false;
    }
    accept(digits == start ? value : -value, start, end);
    return true;
  }

  private void accept(int literal, int start, int end) {
    body.begin(start);
    if (literal != 0) {
      addSurplusZerosAsClauses();
      body.addLiteral(literal, start);
      clauseStart = clauseStart < 0 ? start : clauseStart;
      lastLiteral = start;
    } else if (clauseStart >= 0) {
      close(prefix, end);
    } else if (isSurplusZero(literal)) {
      surplusZeros.add(start);
    } else {
      body.endClause(start, end);
    }
    lineHasTokens = true;
    cursor.position = end;
  }

  /** Ends the open literals at their 0 or their comparison. */
  private void close(@Nullable Mark mark, int end) {
    if (!lineHasTokens && lastLiteral >= clauseStart) {
      openLines.removeLastOpen();
    }
    endConstraint(mark, end);
  }

  private void endConstraint(@Nullable Mark mark, int end) {
    if (mark == null) {
      body.endClause(clauseStart, end);
    } else {
      body.endLine(mark, encoder, new Span(clauseStart, end), cursor.budget);
    }
    clauseStart = -1;
    prefix = null;
  }

  private boolean isSurplusZero(int literal) {
    return literal == 0 && clauseStart < 0 && body.isComplete();
  }

  private void addSurplusZerosAsClauses() {
    for (int i = 0; i < surplusZeros.size(); i++) {
      Span zero = surplusZero(i);
      body.endClause(zero.start(), zero.end());
      if (!Numerals.isDigits(zero.in(text))) {
        cursor.problems.deviation(Deviation.NUMERAL, zero.start(), zero.end(), "0");
      }
    }
    surplusZeros.truncate(0);
  }

  private Span surplusZero(int index) {
    return new Span(surplusZeros.get(index), Numerals.end(text, surplusZeros.get(index)));
  }

  private void endLine() {
    if (lineHasTokens && clauseStart >= 0) {
      openLines.addOpen(lastLiteral);
    } else if (lineHasTokens) {
      openLines.addClosed();
    }
    lineHasTokens = false;
  }

  private void readOtherToken() {
    if (!lineHasTokens && readLineStart()) {
      return;
    }
    if (prefix == null
        && (clauseStart >= 0 || !lineHasTokens)
        && LineMarks.isComparison(cursor, cursor.position)) {
      LineMarks.comparison(cursor).ifPresentOrElse(this::endAtComparison, this::skipBrokenLine);
      return;
    }
    if (!readNonstandardNumber()) {
      if (!lineHasTokens) {
        Dialects.refuseLine(cursor, sawHeader);
      }
      BadTokens.reportInClause(cursor);
      skipBrokenLine();
    }
  }

  private boolean readLineStart() {
    Dialects.refuseWeightedSum(cursor);
    return cursor.skipWeightLine()
        || cursor.skipShowLine()
        || readHeader()
        || readPrefix()
        || skipTitle();
  }

  private boolean readPrefix() {
    Mark mark = LineMarks.prefix(cursor, !sawHeader && body.start < 0).orElse(null);
    if (mark == null) {
      return false;
    }
    if (clauseStart >= 0) {
      int end = Numerals.end(text, lastLiteral);
      cursor.problems.error(
          new Span(lastLiteral, end),
          "This line lacks its closing 0: a new " + mark.kind().noun() + " starts below it.",
          Repair.of("Insert the 0", Edit.insert(end, " 0")));
      endConstraint(prefix, end);
    }
    passMark(mark);
    prefix = mark;
    lineHasTokens = true;
    int next = cursor.nextToken(cursor.position);
    if (cursor.isComment(next) || isLineBreak(cursor.charAt(next))) {
      cursor.problems.error(mark.span(), "Expected literals and a closing 0 after the bound.");
      skipBrokenLine();
    }
    return true;
  }

  private void endAtComparison(Mark mark) {
    int end = mark.span().end();
    passMark(mark);
    close(mark, end);
    lineHasTokens = true;
    for (int next = cursor.nextToken(end);
        cursor.charAt(next) == '0' && BadTokens.endsZero(cursor, next + 1);
        next = cursor.nextToken(cursor.position)) {
      cursor.problems.deviation(
          Deviation.ZERO_AFTER_BOUND,
          new Span(next, next + 1),
          Edit.delete(cursor.position, next + 1));
      cursor.position = next + 1;
    }
  }

  private void passMark(Mark mark) {
    body.begin(mark.span().start());
    addSurplusZerosAsClauses();
    LineMarks.noteSpelling(cursor, mark);
    clauseStart = clauseStart < 0 ? mark.span().start() : clauseStart;
    cursor.position = mark.span().end();
  }

  private boolean readHeader() {
    Span word = cursor.word();
    if (Character.toLowerCase(cursor.current()) != 'p' || word.end() != word.start() + 1) {
      return false;
    }
    Dialects.refuseLine(cursor, sawHeader);
    if (cursor.position < headerLine) {
      return false;
    }
    if (sawHeader) {
      cursor.stopAtSecondFormula(
          "This is a second header: the file holds "
              + countHeaders()
              + " formulas, but can hold only one.");
    } else if (clauseStart >= 0) {
      cursor.problems.error(
          new Span(clauseStart, Numerals.end(text, lastLiteral)),
          "These numbers stand above the header and have no closing 0. If they are a title, start"
              + " the line with \"c\".");
      cursor.position = cursor.lineEnd();
    } else {
      incompleteHeader = DimacsHeader.read(cursor, body);
    }
    sawHeader = true;
    return true;
  }

  /** The first header, the one at the cursor, and those below it. */
  private int countHeaders() {
    int count = 1;
    for (int at = cursor.position;
        at >= 0;
        at = FormatDetector.dimacsHeader(text, Characters.lineBelow(text, at))) {
      count++;
    }
    return count;
  }

  /** Above a header any text is a title; without one, only prose above the first clause is. */
  private boolean skipTitle() {
    if (sawHeader || body.start >= 0) {
      return false;
    }
    Span line = cursor.restOfLine();
    if (headerLine < 0) {
      Dialects.refuseLine(cursor, false);
    } else {
      Dialects.refuseClause(cursor);
    }
    if (headerLine < 0 ? !TitleLines.isTitle(text, line) : TitleLines.isClause(text, line)) {
      return false;
    }
    cursor.skipTitle();
    return true;
  }

  private boolean readNonstandardNumber() {
    int start = cursor.position;
    char first = cursor.current();
    if (!isDigit(first) && !Characters.isMinus(first) && first != '+') {
      return false;
    }
    int end = Numerals.end(text, start);
    String numeral = text.substring(start, end);
    OptionalLong value = Numerals.whole(numeral);
    if (value.isEmpty() || !BadTokens.standsAlone(cursor, end, value.getAsLong(), body.header)) {
      return false;
    }
    if (Math.abs(value.getAsLong()) > SizeLimits.VARIABLES) {
      String subject = "The literal " + Wording.quote(numeral) + " is";
      throw new FatalProblem(
          Kind.LIMIT, new Span(start, end), SizeLimits.tooManyVariables(subject));
    }
    int literal = (int) value.getAsLong();
    if (!Numerals.isDigits(literal < 0 ? numeral.substring(1) : numeral)
        && !isSurplusZero(literal)) {
      cursor.problems.deviation(Deviation.NUMERAL, start, end, Integer.toString(literal));
    } else if (literal < 0 && first != '-') {
      cursor.problems.deviation(Deviation.ODD_MINUS, start, start + 1, "-");
    }
    accept(literal, start, end);
    return true;
  }

  /** Ends the open clause with the broken line, so that one mistake gets one error. */
  private void skipBrokenLine() {
    int end = cursor.restOfLine().end();
    body.begin(cursor.position);
    if (clauseStart >= 0) {
      endConstraint(prefix, end);
    }
    cursor.position = cursor.lineEnd();
  }

  private void finish() {
    int closedClauses = body.clauses.constraintCount();
    boolean endsOpen = clauseStart >= 0;
    int end = endsOpen ? Numerals.end(text, lastLiteral) : -1;
    if (endsOpen) {
      endConstraint(prefix, end);
    }
    incompleteHeader.ifPresent(header -> header.report(cursor, body));
    if (cursor.problems.hasErrors()) {
      return;
    }
    int clauses = body.clauses.constraintCount();
    if (body.header == null && openLines.count() == 1) {
      DimacsHeader.refuseBareNumbers(cursor, body);
    }
    body.forgottenZeros = openLines.forgottenZeros(text, body.header, closedClauses, clauses);
    body.suspectLines =
        body.forgottenZeros.isEmpty() ? openLines.suspects(text, body.spans) : body.forgottenZeros;
    if (endsOpen && body.forgottenZeros.isEmpty()) {
      cursor.problems.deviation(
          Deviation.LAST_ZERO, new Span(lastLiteral, end), Edit.insert(end, " 0"));
    }
    for (int i = 0; i < surplusZeros.size(); i++) {
      Span zero = surplusZero(i);
      cursor.problems.deviation(Deviation.STRAY_ZERO, zero, Erasure.of(text, zero));
    }
    Header header = body.header;
    if (header != null && clauses > 0 && body.spans.constraint(0).start() < header.span().start()) {
      reportLateHeader(header, clauses);
    }
  }

  private void reportLateHeader(Header header, int clauses) {
    if (header.clauses() == clauses) {
      cursor.problems.headerDeviation(Deviation.LATE_HEADER, header.span());
    } else {
      cursor.problems.error(
          header.span(),
          "Clauses stand before this header and do not add up to its number, so the file may hold"
              + " two formulas.");
    }
  }
}
