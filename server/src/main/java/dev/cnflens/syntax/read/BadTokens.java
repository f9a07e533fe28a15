package dev.cnflens.syntax.read;

import static dev.cnflens.syntax.Characters.isDigit;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import org.jspecify.annotations.Nullable;

/** Reports an invalid token, and repairs it where that is evident. */
final class BadTokens {
  private BadTokens() {}

  /** Whether the number from the cursor to {@code end} is a token, and not part of something. */
  static boolean standsAlone(Cursor cursor, int end, long value, @Nullable Header header) {
    char next = cursor.charAt(end);
    if (value == 0 && Characters.isMinus(cursor.current())) {
      return false;
    }
    if (Characters.isInvisible(next)) {
      return !isDigit(cursor.charAt(end + 1));
    }
    if (Characters.isSeparator(next) || Characters.isLineBreak(next)) {
      boolean tooFewVariables = header != null && header.variables() < 1000;
      return !groupsThousands(cursor, end) || (tooFewVariables && cursor.charAt(end + 1) != '0');
    }
    return value == 0 ? endsZero(cursor, end) : LineMarks.isComparison(cursor, end);
  }

  /** Whether a 0 that is followed by what stands at {@code end} is a token. */
  static boolean endsZero(Cursor cursor, int end) {
    char next = cursor.charAt(end);
    return Characters.isSeparator(next)
        || Characters.isLineBreak(next)
        || (next != '-' && cursor.isComment(end));
  }

  /**
   * Whether a comma is that of {@code 1,234}: three digits follow, and blanks do the separating.
   */
  private static boolean groupsThousands(Cursor cursor, int comma) {
    if (cursor.charAt(comma) != ',' || !isDigit(cursor.charAt(comma + 1))) {
      return false;
    }
    int end = comma + 1;
    while (isDigit(cursor.charAt(end))) {
      end++;
    }
    return end == comma + 4
        && (cursor.charAt(comma + 1) == '0' || Characters.isBlank(cursor.charAt(end)));
  }

  /** Reports the token at the cursor, where a DIMACS literal should be. */
  static void reportInClause(Cursor cursor) {
    Span span = cursor.word();
    if (groupsThousands(cursor, span.end()) || Characters.isInvisible(cursor.charAt(span.end()))) {
      span = new Span(span.start(), Characters.wordEnd(cursor.text, span.end() + 1, cursor.limit));
    }
    String word = span.in(cursor.text);
    refuseBinary(word, span);
    String message = "Expected a literal or 0, but found " + Wording.quote(word) + ".";
    int next = Characters.skipSeparators(cursor.text, span.end(), cursor.limit);
    if (word.length() == 1 && Characters.isMinus(word.charAt(0)) && isDigit(cursor.charAt(next))) {
      Repair join =
          Repair.of("Join the minus to its number", Edit.replace(span.start(), next, "-"));
      cursor.problems.error(span, message + " A minus must touch its number.", join);
    } else if (word.matches("[~!¬][1-9]\\d*")) {
      cursor.problems.error(
          span, message + " Negation is a minus.", replacement(span, "-" + word.substring(1)));
    } else if (word.matches("-?[xX][1-9]\\d*")) {
      String number = word.replaceFirst("[xX]", "");
      cursor.problems.error(span, message + " A variable is a number.", replacement(span, number));
    } else if (word.equalsIgnoreCase("o")) {
      cursor.problems.error(span, message + " This is a letter.", replacement(span, "0"));
    } else {
      cursor.problems.error(span, message + hint(word));
    }
  }

  static String hint(String word) {
    if (word.matches("[(01]*+\\*[01*)]*+")) {
      return " Pattern rows belong in a .pat file.";
    }
    if (word.matches("-?\\d+[.,]\\d{3}")) {
      return " Write numbers without a separator for thousands.";
    }
    if (word.matches("([<>≤≥]|==?|=<)\\d*")) {
      return " A cardinality line ends in \"<= BOUND\" or \">= BOUND\"; for \"exactly\", write both lines.";
    }
    if (word.matches("k\\d*")) {
      return " A cardinality line is \"k BOUND LITERAL... 0\", on a line of its own.";
    }
    return word.equals("-0") ? " There is no variable 0." : "";
  }

  /** Reports the character at the cursor, where a symbol of a pattern row should be. */
  static void reportInRow(Cursor cursor) {
    int start = cursor.position;
    Span span = new Span(start, cursor.text.offsetByCodePoints(start, 1));
    String symbol = span.in(cursor.text);
    refuseBinary(symbol, span);
    String message = "Expected 0, 1 or *, but found " + Wording.quote(symbol) + ".";
    Repair repair =
        switch (symbol) {
          case "-", "x", "X", "?", "_" -> replacement(span, "*");
          case "o", "O" -> replacement(span, "0");
          case "l", "I" -> replacement(span, "1");
          default -> null;
        };
    cursor.problems.error(span, message, repair);
  }

  private static void refuseBinary(String word, Span span) {
    if (word.indexOf(0) >= 0) {
      throw new FatalProblem(Kind.SYNTAX, span, "This is binary data, not the text of a formula.");
    }
  }

  private static Repair replacement(Span span, String text) {
    return Repair.of("Replace with " + text, new Edit(span, text));
  }
}
