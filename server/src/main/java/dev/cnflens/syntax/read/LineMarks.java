package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.LineKind;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads what makes a list of literals an XOR or a cardinality line: a prefix, or a comparison. */
final class LineMarks {
  /**
   * An {@code x}, a {@code k} with its bound, or a comparison with its bound.
   *
   * @param least how many literals of a cardinality line must be true
   * @param most how many may be true
   */
  record Mark(LineKind kind, Span span, int least, int most) {}

  private LineMarks() {}

  /**
   * The prefix at the cursor, if a number follows it. So {@code x1 x2 0} is a mistyped clause, and
   * {@code x1 | x2} is a rule.
   *
   * @param mayBeTitle whether it takes a whole line of literals and a 0 to tell
   */
  static Optional<Mark> prefix(Cursor cursor, boolean mayBeTitle) {
    int start = cursor.position;
    char letter = Character.toLowerCase(cursor.current());
    if (letter != 'x' && letter != 'k') {
      return Optional.empty();
    }
    Words words = Words.from(cursor.text, start);
    String joined = words.next().substring(1);
    if (!joined.isEmpty() && (letter == 'k' || Numerals.whole(joined).isEmpty())) {
      return Optional.empty();
    }
    Words rest = new Words(cursor.text, words.rest());
    OptionalLong number = Numerals.whole(words.next());
    if ((number.isEmpty() && !joined.equals("0")) || (mayBeTitle && !rest.areLiteralsAndZero())) {
      return Optional.empty();
    }
    return Optional.of(
        letter == 'x'
            ? new Mark(LineKind.XOR, new Span(start, start + 1), 0, 0)
            : new Mark(
                LineKind.KNF,
                new Span(start, words.span().end()),
                bound(number.getAsLong()),
                Integer.MAX_VALUE));
  }

  /** Whether {@code <=} or {@code >=} stands at an offset, and is no part of an arrow. */
  static boolean isComparison(Cursor cursor, int offset) {
    char sign = cursor.charAt(offset);
    return (sign == '<' || sign == '>')
        && cursor.charAt(offset + 1) == '='
        && cursor.charAt(offset + 2) != '>';
  }

  /** The comparison at the cursor with its bound. If that is missing, reports an error. */
  static Optional<Mark> comparison(Cursor cursor) {
    Span sign = new Span(cursor.position, cursor.position + 2);
    Words words = Words.from(cursor.text, sign.end());
    String word = words.next();
    OptionalLong number = Numerals.whole(word);
    if (number.isEmpty()) {
      String found = word.isEmpty() ? "the line ends" : "found " + Wording.quote(word);
      cursor.problems.error(
          word.isEmpty() ? sign : words.span(),
          "Expected a whole number after \"" + sign.in(cursor.text) + "\", but " + found + ".");
      return Optional.empty();
    }
    int bound = bound(number.getAsLong());
    Span span = new Span(sign.start(), words.span().end());
    return Optional.of(
        cursor.current() == '<'
            ? new Mark(LineKind.COMPARISON, span, 0, bound)
            : new Mark(LineKind.COMPARISON, span, bound, Integer.MAX_VALUE));
  }

  /** Notes what the line's own tools would refuse in a mark. */
  static void noteSpelling(Cursor cursor, Mark mark) {
    int start = mark.span().start();
    char first = cursor.charAt(start);
    if (first == 'X' || first == 'K') {
      cursor.problems.deviation(Deviation.UPPER_CASE, start, start + 1, first == 'X' ? "x" : "k");
    }
    if (mark.kind() != LineKind.XOR) {
      int signEnd = start + (mark.kind() == LineKind.KNF ? 1 : 2);
      int end = mark.span().end();
      int number = Characters.skipSeparators(cursor.text, signEnd, end);
      String bound = cursor.text.substring(number, end);
      if (!Numerals.isDigits(bound.startsWith("-") ? bound.substring(1) : bound)) {
        String standard = Long.toString(Numerals.whole(bound).orElseThrow());
        cursor.problems.deviation(Deviation.NUMERAL, number, end, standard);
      }
      cursor.position = signEnd;
      cursor.skipFiller();
    }
  }

  /** No line has as many literals as the largest int. */
  private static int bound(long number) {
    return (int) Math.max(-1, Math.min(number, Integer.MAX_VALUE));
  }
}
