package dev.cnflens.ide.variables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The start of a name that other names have too, and that a narrow list may therefore leave out.
 * {@code N_100300__F_100332} shares {@code N_100300__F_} with {@code N_100300__F_100333}.
 */
final class SharedPrefix {
  /** The rest of a name begins with the word that differs, unless more of it than this is equal. */
  private static final int LONGEST_EQUAL_START = 6;

  private SharedPrefix() {}

  /** For each name, the length that it shares with the one that is most like it. */
  static Map<String, Integer> among(List<String> names) {
    List<String> sorted = names.stream().distinct().sorted().toList();
    Map<String, Integer> lengths = new HashMap<>();
    for (int i = 1; i < sorted.size(); i++) {
      String earlier = sorted.get(i - 1);
      String later = sorted.get(i);
      lengths.merge(earlier, length(earlier, later), Math::max);
      lengths.merge(later, length(later, earlier), Math::max);
    }
    return lengths;
  }

  /** The length of the start that {@code name} shares with another. It leaves some of the name. */
  static int length(String name, String other) {
    int equal = 0;
    while (equal < Math.min(name.length() - 1, other.length())
        && name.charAt(equal) == other.charAt(equal)) {
      equal++;
    }
    int start = equal;
    while (start > 0
        && equal - start < LONGEST_EQUAL_START
        && Character.isLetterOrDigit(name.charAt(start - 1))) {
      start--;
    }
    return start > 0 && Character.isLowSurrogate(name.charAt(start)) ? start - 1 : start;
  }
}
