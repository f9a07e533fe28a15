package dev.cnflens.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The replacement of a span. The edits of one list all refer to the same original text. */
public record Edit(Span span, String text) {
  private static final Comparator<Edit> IN_TEXT_ORDER =
      Comparator.<Edit>comparingInt(edit -> edit.span.start())
          .thenComparingInt(edit -> edit.span.end());

  public static Edit replace(int start, int end, String text) {
    return new Edit(new Span(start, end), text);
  }

  public static Edit insert(int offset, String text) {
    return replace(offset, offset, text);
  }

  public static Edit delete(int start, int end) {
    return replace(start, end, "");
  }

  /** The same change in text order, with edits that touch joined, as every client can apply it. */
  public static List<Edit> joined(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(IN_TEXT_ORDER);
    List<Edit> joined = new ArrayList<>();
    for (int next = 0; next < sorted.size(); ) {
      int start = sorted.get(next).span.start();
      int end = start;
      StringBuilder text = new StringBuilder();
      for (; next < sorted.size() && sorted.get(next).span.start() <= end; next++) {
        end = Math.max(end, sorted.get(next).span.end());
        text.append(sorted.get(next).text);
      }
      joined.add(replace(start, end, text.toString()));
    }
    return joined;
  }

  /** At most one edit, which leaves alone the whole lines that both texts start and end with. */
  public static List<Edit> between(String before, String after) {
    if (before.equals(after)) {
      return List.of();
    }
    int shorter = Math.min(before.length(), after.length());
    int prefix = 0;
    for (int i = 0; i < shorter && before.charAt(i) == after.charAt(i); i++) {
      prefix = before.charAt(i) == '\n' ? i + 1 : prefix;
    }
    int suffix = 0;
    for (int i = 1; i <= shorter - prefix; i++) {
      char c = before.charAt(before.length() - i);
      if (c != after.charAt(after.length() - i)) {
        break;
      }
      suffix = c == '\n' ? i - 1 : suffix;
    }
    String changed = after.substring(prefix, after.length() - suffix);
    return List.of(replace(prefix, before.length() - suffix, changed));
  }

  public static String apply(String original, List<Edit> edits) {
    StringBuilder result = new StringBuilder(original.length());
    int copied = 0;
    for (Edit edit : joined(edits)) {
      result.append(original, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return result.append(original, copied, original.length()).toString();
  }
}
