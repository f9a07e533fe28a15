package dev.cnflens.syntax.read;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Polarity;
import java.util.List;

/** Guesses what kind of text this is, from its DIMACS header or else from its first lines. */
final class FormatDetector {
  private FormatDetector() {}

  /** The offset of the first {@code p cnf} line, or −1. */
  static int dimacsHeader(String text) {
    return dimacsHeader(text, Characters.textStart(text));
  }

  /** The offset of the first {@code p cnf} line from a line's start on, or −1. */
  static int dimacsHeader(String text, int from) {
    for (int at = from; at < text.length(); at = Characters.lineBelow(text, at)) {
      if (isDimacsHeader(text, at)) {
        return at;
      }
    }
    return -1;
  }

  static boolean isDimacsHeader(String text, int lineStart) {
    int first = Characters.skipSeparators(text, lineStart, text.length());
    if (first == text.length() || Character.toLowerCase(text.charAt(first)) != 'p') {
      return false;
    }
    Words words = Words.from(text, first);
    String keyword = words.next().equals("p") ? words.next() : "";
    return Header.isKeyword(keyword);
  }

  /** Whether a text without a DIMACS header has sections or settings, and nothing of a formula. */
  static boolean isIni(String text) {
    List<String> lines = LineShapes.firstLines(text);
    return lines.stream().anyMatch(line -> LineShapes.INI.matcher(line).matches())
        && lines.stream().noneMatch(LineShapes::isData);
  }

  /**
   * The format of a text without a DIMACS header. Lines such as {@code 1 0} suit both; if all do,
   * the text is DIMACS, where the missing header earns a warning that shows the choice.
   */
  static Format format(String text, Budget budget) {
    List<String> data =
        LineShapes.firstLines(text).stream()
            .filter(LineShapes::isData)
            .map(LineShapes::withoutComment)
            .toList();
    if (data.stream().anyMatch(FormatDetector::isSurelyPatterns) || hasPolarityLine(text, budget)) {
      return Format.PATTERNS;
    }
    boolean hasHeader = !data.isEmpty() && LineShapes.TWO_NUMBERS.matcher(data.get(0)).matches();
    List<String> rows = data.subList(hasHeader ? 1 : 0, data.size());
    if (!rows.stream().allMatch(row -> LineShapes.ROW.matcher(row).matches())) {
      return Format.DIMACS;
    }
    return hasHeader || !rows.stream().allMatch(FormatDetector::suitsDimacs)
        ? Format.PATTERNS
        : Format.DIMACS;
  }

  /** Finds the comments as the readers do, so that every spelling of the line counts. */
  private static boolean hasPolarityLine(String text, Budget budget) {
    Cursor cursor = new Cursor(text, budget);
    while (!cursor.atEnd()) {
      if (!cursor.skipFiller()) {
        cursor.position =
            Characters.isLineBreak(cursor.current()) ? cursor.position + 1 : cursor.word().end();
      }
    }
    return new DirectiveLines(text, cursor.comments)
        .polarity.stream().anyMatch(line -> Polarity.ofWord(line.words(text).next()).isPresent());
  }

  private static boolean isSurelyPatterns(String data) {
    return data.contains("*") || data.contains("∗") || LineShapes.PRINTED.matcher(data).matches();
  }

  private static boolean suitsDimacs(String row) {
    return LineShapes.CLAUSE.matcher(row).matches()
        && !LineShapes.SPACED_ROW.matcher(row).matches();
  }
}
