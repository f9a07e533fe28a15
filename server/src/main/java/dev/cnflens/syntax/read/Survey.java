package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Span;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * First impressions of a whole text, from the look of its lines. A text that starts in the standard
 * way is never surveyed beyond its header.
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
    static final Pattern PRINTED =
        Pattern.compile("([\\p{L}\\w']{1,20}\\s*=\\s*)?[({][\\s(01*∗}].*");
    static final Pattern ROW = Pattern.compile("[01*∗\\h,;]++([c#%/].*)?");
    static final Pattern NUMBERS = Pattern.compile("[-−\\d\\h,;]++([c#%/].*)?");
    static final Pattern TWO_NUMBERS =
        Pattern.compile("\\d++[\\h,;]++[1-9]\\d*+(\\D*|\\h+[c#%/].*)");
    static final Pattern CLAUSE = Pattern.compile("([-−]?[1-9]\\d*+[\\h,;]++)++0([\\h,;].*)?");
    static final Pattern SPACED_ROW = Pattern.compile("1(\\h++[01]){2,}+");
    static final Pattern PROSE = Pattern.compile(".*\\p{L}{3}.*");
  }

  /** The offset of the first {@code p cnf} line, or −1. */
  static int dimacsHeader(String text) {
    for (int start = 0; start < text.length(); start = nextLine(text, start)) {
      if (isDimacsHeader(text, start)) {
        return start;
      }
    }
    return -1;
  }

  private static boolean isDimacsHeader(String text, int lineStart) {
    int first = Characters.skipSeparators(text, lineStart, text.length());
    if (!text.regionMatches(true, first, "p", 0, 1)) {
      return false;
    }
    Words words = Words.from(text, first);
    return words.next().equals("p") && words.next().equals("cnf");
  }

  /** Whether a text without a DIMACS header has sections or settings, and nothing of a formula. */
  static boolean isIni(String text) {
    return anyLine(text, line -> Looks.INI.matcher(line).matches()) && !hasData(text);
  }

  static boolean hasData(String text) {
    return anyLine(text, Survey::isData);
  }

  /** Whether a line holds a real word, as a title does and a mistyped clause does not. */
  static boolean isProse(String text, Span line) {
    String prefix = prefix(text, line.start());
    return Looks.PROSE.matcher(prefix).matches()
        && !prefix.endsWith(" 0")
        && !prefix.contains("**");
  }

  /** Whether a line holds only numbers, or only the symbols of rows. */
  static boolean isData(String text, Span line) {
    return isData(prefix(text, line.start()));
  }

  private static boolean isData(String line) {
    return Looks.NUMBERS.matcher(line).matches()
        || Looks.ROW.matcher(line).matches()
        || Looks.PRINTED.matcher(line).matches();
  }

  /**
   * The format of a text without a DIMACS header. Lines such as {@code 1 0} suit both; if all do,
   * the text is DIMACS, where the missing header earns a warning that shows the choice.
   */
  static Format format(String text) {
    boolean first = true;
    boolean hasPatternHeader = false;
    boolean hasRows = false;
    int looked = 0;
    for (int at = 0; at < text.length() && looked < LINES_THAT_DECIDE; at = nextLine(text, at)) {
      String line = prefix(text, at);
      if (line.regionMatches(true, 0, "c polarity ", 0, 11) || isStarredRow(line)) {
        return Format.PATTERNS;
      }
      if (!isData(line)) {
        continue;
      }
      if (first && Looks.TWO_NUMBERS.matcher(line).matches()) {
        hasPatternHeader = true;
      } else if (Looks.ROW.matcher(line).matches()) {
        hasRows |= !isClause(line) && (first || !line.equals("0"));
      } else {
        return Format.DIMACS;
      }
      first = false;
      looked++;
    }
    return hasPatternHeader || hasRows ? Format.PATTERNS : Format.DIMACS;
  }

  private static boolean isClause(String row) {
    return Looks.CLAUSE.matcher(row).matches() && !Looks.SPACED_ROW.matcher(row).matches();
  }

  private static boolean isStarredRow(String line) {
    return Looks.PRINTED.matcher(line).matches()
        || (Looks.ROW.matcher(line).matches() && line.matches("[^c#%/]*[*∗].*"));
  }

  private static boolean anyLine(String text, Predicate<String> test) {
    int looked = 0;
    for (int at = 0; at < text.length() && looked < LINES_THAT_DECIDE; at = nextLine(text, at)) {
      String line = prefix(text, at);
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("c ")) {
        continue;
      }
      if (test.test(line)) {
        return true;
      }
      looked++;
    }
    return false;
  }

  private static String prefix(String text, int lineStart) {
    int start = Characters.skipSeparators(text, lineStart, text.length());
    int end = Math.min(Characters.lineEnd(text, start), start + LINE_PREFIX);
    boolean commentedOut = start < end && text.startsWith("; ", lineStart);
    return commentedOut ? "" : text.substring(start, end).strip();
  }

  private static int nextLine(String text, int offset) {
    return Characters.nextLine(text, Characters.lineEnd(text, offset));
  }
}
