package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * First impressions of a whole text, from the look of its first lines. A text with a DIMACS header
 * is never surveyed beyond it.
 */
final class Survey {
  private static final int LINES_THAT_DECIDE = 200;

  /** Enough of a line to tell its kind. */
  private static final int LINE_PREFIX = 400;

  private Survey() {}

  /** Compiled on first use, which a standard file never comes to. */
  private static final class Looks {
    static final Pattern INI =
        Pattern.compile(
            "\\[\\s*[A-Za-z_][\\w .:-]*+]\\s*([#;].*)?|!include.*|\\.include .*"
                + "|[A-Za-z_][\\w.-]++\\s*=(?!\\s*[({]).*");
    static final Pattern COMMENT =
        Pattern.compile("(?<!\\p{L})(c|C\\h|#|%|/[/*]|--|^;+\\h|;\\h*\\p{L}).*");
    static final Pattern PRINTED =
        Pattern.compile("([\\p{L}\\w']{1,20}\\s*=\\s*)?[({][\\s(01*∗)}].*");
    static final Pattern ROW = Pattern.compile("[\\h,;]*+[01*∗][01*∗\\h,;]*+");
    static final Pattern NUMBERS = Pattern.compile("[\\h,;]*+[-+−–]?\\d[-+−–.eE\\d\\h,;]*+");
    static final Pattern TWO_NUMBERS = Pattern.compile("\\d++[\\h,;]++[1-9]\\d*+[\\h,;]*+");
    static final Pattern CLAUSE = Pattern.compile("(1[01]*+[\\h,;]++)++0[\\h,;]*+");
    static final Pattern SPACED_ROW = Pattern.compile("1([\\h,;]++[01]){2,}+[\\h,;]*+");

    /** Has a word, and does not start as a mistyped row or clause such as {@code 1xx0} would. */
    static final Pattern PROSE =
        Pattern.compile(
            "(?![01(]+[\\h\\p{L}]|\\S*[01]\\S*[*∗]|-?\\d+[\\h,;]+-?\\d).*[\\p{L}&&[^xX]]{2}.*");
  }

  /** The offset of the first {@code p cnf} line, or −1. */
  static int dimacsHeader(String text) {
    for (int at = Characters.textStart(text); at < text.length(); at = nextLine(text, at)) {
      if (isDimacsHeader(text, at)) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isDimacsHeader(String text, int lineStart) {
    int first = Characters.skipSeparators(text, lineStart, text.length());
    if (first == text.length() || Character.toLowerCase(text.charAt(first)) != 'p') {
      return false;
    }
    Words words = Words.from(text, first);
    return words.next().equals("p") && words.next().equals("cnf");
  }

  /** Whether a text without a DIMACS header has sections or settings, and nothing of a formula. */
  static boolean isIni(String text) {
    List<String> lines = firstLines(text);
    return lines.stream().anyMatch(line -> Looks.INI.matcher(line).matches())
        && lines.stream().noneMatch(Survey::isData);
  }

  /** Whether a line above the clauses of a text without a DIMACS header is a title. */
  static boolean isTitle(String text, Span line) {
    String words = withoutComment(prefix(text, line.start()));
    return !isData(words)
        && Looks.PROSE.matcher(words).matches()
        && !words.endsWith(" 0")
        && firstLines(text).stream().anyMatch(Survey::isData);
  }

  /** Whether a line above a DIMACS header is part of a clause, and so no title. */
  static boolean isClause(String text, Span line) {
    String words = withoutComment(prefix(text, line.start()));
    return Looks.NUMBERS.matcher(words).matches() && !words.matches(".*\\d[-.]\\d+[-.]\\d.*");
  }

  /**
   * The format of a text without a DIMACS header. Lines such as {@code 1 0} suit both; if all do,
   * the text is DIMACS, where the missing header earns a warning that shows the choice.
   */
  static Format format(String text) {
    List<String> data =
        firstLines(text).stream().filter(Survey::isData).map(Survey::withoutComment).toList();
    if (hasPolarityLine(text) || data.stream().anyMatch(Survey::isSurelyPatterns)) {
      return Format.PATTERNS;
    }
    boolean hasHeader = !data.isEmpty() && Looks.TWO_NUMBERS.matcher(data.get(0)).matches();
    List<String> rows = data.subList(hasHeader ? 1 : 0, data.size());
    if (!rows.stream().allMatch(row -> Looks.ROW.matcher(row).matches())) {
      return Format.DIMACS;
    }
    return hasHeader || !rows.stream().allMatch(Survey::suitsDimacs)
        ? Format.PATTERNS
        : Format.DIMACS;
  }

  private static boolean hasPolarityLine(String text) {
    return text.contains("c polarity literal") || text.contains("c polarity falsifying");
  }

  private static boolean isSurelyPatterns(String data) {
    return data.contains("*") || data.contains("∗") || Looks.PRINTED.matcher(data).matches();
  }

  private static boolean suitsDimacs(String row) {
    return Looks.CLAUSE.matcher(row).matches() && !Looks.SPACED_ROW.matcher(row).matches();
  }

  private static boolean isData(String line) {
    String data = withoutComment(line);
    return Looks.NUMBERS.matcher(data).matches()
        || Looks.ROW.matcher(data).matches()
        || Looks.PRINTED.matcher(data).matches();
  }

  private static String withoutComment(String line) {
    return Looks.COMMENT.matcher(line).replaceFirst("").strip();
  }

  /** The beginnings of the first lines that are neither blank nor plain comments. */
  private static List<String> firstLines(String text) {
    List<String> lines = new ArrayList<>();
    int at = Characters.textStart(text);
    for (; at < text.length() && lines.size() < LINES_THAT_DECIDE; at = nextLine(text, at)) {
      String line = prefix(text, at);
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("c ")) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static String prefix(String text, int start) {
    String prefix = text.substring(start, Math.min(text.length(), start + LINE_PREFIX));
    return prefix.substring(0, Characters.lineEnd(prefix, 0)).strip();
  }

  private static int nextLine(String text, int offset) {
    return Characters.nextLine(text, Characters.lineEnd(text, offset));
  }
}
