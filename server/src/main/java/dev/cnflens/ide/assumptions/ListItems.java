package dev.cnflens.ide.assumptions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts a list into its items. Quotes and brackets keep a name such as {@code at(1, 2)} whole. */
final class ListItems {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private ListItems() {}

  static List<String> byCommas(String text) {
    return split(text, c -> c == ',');
  }

  static List<String> byBlanks(String text) {
    return split(text, Character::isWhitespace);
  }

  /** The items that are not empty. */
  static List<String> split(String text, IntPredicate separator) {
    List<String> items = cells(text, separator);
    items.removeIf(String::isEmpty);
    return items;
  }

  /** All items, as the cells of a table's row. */
  static List<String> cells(String text, IntPredicate separator) {
    List<String> items = new ArrayList<>();
    boolean quoted = false;
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' || quoted) {
        quoted ^= c == '"';
      } else if (OPENING.indexOf(c) >= 0) {
        depth++;
      } else if (CLOSING.indexOf(c) >= 0) {
        depth = Math.max(0, depth - 1);
      } else if (depth == 0 && separator.test(c)) {
        items.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    items.add(text.substring(start).strip());
    return items;
  }

  /** Whether one pair of brackets holds all of a text, unlike in {@code (a), (b)}. */
  static boolean isBracketed(String text) {
    int kind = text.isEmpty() ? -1 : OPENING.indexOf(text.charAt(0));
    return kind >= 0
        && text.charAt(text.length() - 1) == CLOSING.charAt(kind)
        && split(text, c -> c == ',' || Character.isWhitespace(c)).size() == 1;
  }

  static String withoutBrackets(String bracketed) {
    return bracketed.substring(1, bracketed.length() - 1).strip();
  }

  /** A text without its double quotes, as CSV writes them, or its single ones, as Python does. */
  static String unquoted(String text) {
    if (text.length() < 2 || text.charAt(0) != text.charAt(text.length() - 1)) {
      return text;
    }
    String inner = text.substring(1, text.length() - 1);
    return switch (text.charAt(0)) {
      case '"' -> inner.replace("\"\"", "\"");
      case '\'' -> inner;
      default -> text;
    };
  }
}
