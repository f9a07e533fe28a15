package dev.cnflens.syntax;

import java.util.Locale;

/** The pieces that messages about a text are made of. The same in every locale. */
public final class Wording {
  private static final int LONGEST_QUOTE = 40;

  private Wording() {}

  /** A number with its noun, such as {@code 1 clause} or {@code 5 clauses}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A user's text in quotes, cut short, with what a terminal would hide or obey spelled out. */
  public static String quote(String text) {
    StringBuilder quote = new StringBuilder("\"");
    text.codePoints().limit(LONGEST_QUOTE).forEach(c -> quote.append(visible(c)));
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return quote.append(cut ? "...\"" : "\"").toString();
  }

  private static String visible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE ->
          c == '\t' ? " " : String.format(Locale.ROOT, "<U+%04X>", c);
      default -> Character.toString(c);
    };
  }
}
