package dev.cnflens.syntax.read;

import static java.util.Objects.requireNonNull;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import java.util.Optional;

/** Reads the line {@code p cnf VARIABLES CLAUSES}, and its variants with another word. */
final class DimacsHeader {
  private static final String EXPECTED = "Expected the header \"p cnf VARIABLES CLAUSES\", ";

  /**
   * A header that lacks a number. Its error waits for the clauses, which give the numbers.
   *
   * @param line the header up to any comment
   * @param start its first two words
   * @param variables as declared, or 0
   */
  record Incomplete(Span line, Span place, String message, String start, long variables) {
    void report(Cursor cursor, Body body) {
      long n = Math.max(variables, body.formula().ownVariables());
      String header = start + " " + n + " " + body.clauses.constraintCount();
      Repair repair = Repair.of("Write the header \"" + header + "\"", new Edit(line, header));
      cursor.problems.error(place, message, cursor.problems.hasErrors() ? null : repair);
    }
  }

  private DimacsHeader() {}

  /** Reads the header at the cursor into the body, or reports what is wrong with it. */
  static Optional<Incomplete> read(Cursor cursor, Body body) {
    Span line = cursor.restOfLine();
    Words words = new Words(cursor.text, line);
    words.next();
    String keyword = words.next();
    boolean known = Header.isKeyword(keyword);
    long variables = known ? Numerals.whole(words.next()).orElse(-1) : -1;
    long clauses = variables < 0 ? -1 : Numerals.whole(words.next()).orElse(-1);
    if (clauses < 0) {
      cursor.position = line.end();
      return reportWord(cursor, words.span(), line, known ? keyword : "", variables);
    }
    Optional<Span> third = shownCount(cursor.text, words.rest());
    Span span = new Span(line.start(), third.orElse(words.span()).end());
    body.declare(span, variables, clauses);
    body.header = requireNonNull(body.header).withDialect(keyword, third);
    noteSpelling(cursor, span);
    cursor.position = span.end();
    int rest = Characters.skipSeparators(cursor.text, span.end(), line.end());
    if (rest < line.end()) {
      readRest(cursor, new Span(rest, line.end()));
    }
    return Optional.empty();
  }

  /** A lone third number has a meaning only in a file that shows some variables. */
  private static Optional<Span> shownCount(String text, Span rest) {
    Words words = new Words(text, rest);
    boolean isNumber = Numerals.isDigits(words.next());
    Span number = words.span();
    boolean isLast = !words.hasNext() || Words.startsRemark(words.next());
    return isNumber && isLast && Competition2020.hasShowLine(text)
        ? Optional.of(number)
        : Optional.empty();
  }

  /** A first line of two numbers that fit the rest could be a header, or begin the first clause. */
  static void refuseBareNumbers(Cursor cursor, Body body) {
    Words words = Words.from(cursor.text, body.start);
    long variables = Numerals.whole(words.next()).orElse(-1);
    long clauses = Numerals.whole(words.next()).orElse(-1);
    Span line = new Span(body.start, words.span().end());
    if (!words.hasNext()
        && clauses > 1
        && clauses == body.clauses.constraintCount()
        && Math.max(variables, clauses) == body.formula().ownVariables()
        && variables > 0) {
      cursor.problems.error(
          line,
          "These two numbers could be a header without \"p cnf\", or begin the first clause, or be a clause that lacks its 0.",
          Repair.of("Insert p cnf", Edit.insert(body.start, "p cnf ")));
    }
  }

  /** Reports the word where a part of the header should be, unless the clauses can fill the gap. */
  private static Optional<Incomplete> reportWord(
      Cursor cursor, Span word, Span line, String keyword, long variables) {
    String found = word.in(cursor.text);
    boolean endsEarly = found.isEmpty() || Words.startsRemark(found);
    Span place = endsEarly ? line : word;
    String message =
        EXPECTED
            + (endsEarly
                ? "but the line ends early."
                : "but found " + Wording.quote(found) + "." + BadTokens.hint(found));
    String rest = cursor.text.substring(word.start(), line.end());
    boolean hasPlaceholders = !keyword.isEmpty() && rest.chars().noneMatch(Character::isDigit);
    if (!endsEarly && !hasPlaceholders) {
      cursor.problems.error(place, message);
      return Optional.empty();
    }
    int end =
        endsEarly
            ? Characters.skipSeparatorsBack(cursor.text, word.start(), line.start())
            : line.end();
    String start = "p " + (keyword.isEmpty() ? "cnf" : keyword);
    return Optional.of(
        new Incomplete(new Span(line.start(), end), place, message, start, Math.max(0, variables)));
  }

  /** Notes the first thing in a header of either format that solvers would refuse. */
  static void noteSpelling(Cursor cursor, Span header) {
    for (int i = header.start(); i < header.end(); i++) {
      char c = cursor.charAt(i);
      boolean inKeyword = "pwxkcnf".indexOf(c) >= 0 || cursor.text.startsWith("f+", i - 1);
      if (!Characters.isDigit(c) && !Characters.isBlank(c) && !inKeyword) {
        cursor.problems.headerDeviation(deviation(c), header);
        return;
      }
    }
  }

  private static Deviation deviation(char c) {
    if (c == ',' || c == ';') {
      return Deviation.PUNCTUATION;
    }
    if (Characters.isSeparator(c)) {
      return Deviation.ODD_SPACE;
    }
    return "PWXKCNF".indexOf(c) >= 0 ? Deviation.UPPER_CASE : Deviation.NUMERAL;
  }

  /** A comment or whole clauses may follow. Anything else is an error. */
  private static void readRest(Cursor cursor, Span rest) {
    Words words = new Words(cursor.text, rest);
    boolean startsClause = Numerals.whole(words.next()).orElse(0) != 0;
    int next = cursor.nextToken(cursor.position);
    if (cursor.isComment(next) || (startsClause && words.areLiteralsAndZero())) {
      cursor.problems.deviation(Deviation.AFTER_HEADER, cursor.position, next, cursor.terminator);
      cursor.position = next;
    } else {
      String found = Wording.quote(rest.in(cursor.text));
      cursor.problems.error(
          rest,
          "Expected the line to end after the header's two numbers, but found " + found + ".",
          Repair.of("Delete " + found, Edit.delete(cursor.position, rest.end())));
      cursor.position = rest.end();
    }
  }
}
