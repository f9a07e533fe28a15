package dev.cnflens.syntax.rule;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells a typing slip from another name. Names are compared word by word, since {@code dan_blue}
 * and {@code ann_blue} are close in letters and differ in meaning. Within a word, only the usual
 * slips count: {@code sprinker} and {@code moter} are slips, {@code house} for {@code horse} is
 * not.
 */
public final class SimilarNames {
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)");

  /** A word of this length is rarely one letter away from another word. */
  private static final int LONG_WORD = 7;

  /** Neighbours on the keyboard, and letters that sound alike. */
  private static final List<String> CONFUSED =
      List.of("qwertyuiop", "asdfghjkl", "zxcvbnm", "kcsz", "dt");

  private static final String VOWELS = "aeiouy";

  private SimilarNames() {}

  /** The first of some names that a typed one is a slip or a letter case away from. */
  public static Optional<String> meant(String typed, Collection<String> names) {
    return names.stream().filter(name -> areNear(typed, name)).findFirst();
  }

  public static boolean areNear(String first, String second) {
    if (first.equals(second) || Math.abs(first.length() - second.length()) > 2) {
      return false;
    } else if (first.equalsIgnoreCase(second)) {
      return true;
    } else if (!haveNearlyTheSameCharacters(first, second)) {
      return false;
    }
    List<String> left = words(first);
    List<String> right = words(second);
    if (left.size() != right.size()) {
      // As in dan_blue and danBlue or danblue, but not in x1_12 and x112.
      return String.join("", left).equals(String.join("", right))
          && numbers(left).equals(numbers(right));
    }
    for (int i = 0; i < left.size(); i++) {
      if (!left.get(i).equals(right.get(i)) && !isSlip(left.get(i), right.get(i))) {
        return false;
      }
    }
    return !first.startsWith("_")
        && !first.endsWith("_")
        && !second.startsWith("_")
        && !second.endsWith("_");
  }

  /** A quick test that most pairs fail: the same digits, and at most two letters exchanged. */
  private static boolean haveNearlyTheSameCharacters(String first, String second) {
    long letters = 0;
    long digits = 0;
    for (String name : List.of(first, second)) {
      long number = 0;
      for (int i = 0; i < name.length(); i++) {
        char c = Character.toLowerCase(name.charAt(i));
        if (Character.isDigit(c)) {
          number = 31 * number + c;
        } else {
          letters ^= 1L << (c & 63);
        }
      }
      digits ^= number;
    }
    return digits == 0 && Long.bitCount(letters) <= 4;
  }

  private static List<String> words(String name) {
    return WORD_BREAK
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<String> numbers(List<String> words) {
    return words.stream().filter(word -> Character.isDigit(word.charAt(0))).toList();
  }

  private static boolean isSlip(String first, String second) {
    String longer = first.length() >= second.length() ? first : second;
    String shorter = first.length() >= second.length() ? second : first;
    if (shorter.length() < 3 || Character.isDigit(first.charAt(0))) {
      return false;
    }
    int at = 0;
    while (at < shorter.length() && longer.charAt(at) == shorter.charAt(at)) {
      at++;
    }
    if (at == 0 && longer.length() < LONG_WORD) {
      return false;
    } else if (longer.length() > shorter.length()) {
      boolean isDoubled = at > 0 && longer.charAt(at) == longer.charAt(at - 1);
      return longer.substring(at + 1).equals(shorter.substring(at))
          && (isDoubled || longer.length() > 4 || at < shorter.length());
    } else if (longer.substring(at + 1).equals(shorter.substring(at + 1))) {
      return isMistyped(longer, at, shorter.charAt(at));
    }
    return longer.charAt(at) == shorter.charAt(at + 1)
        && longer.charAt(at + 1) == shorter.charAt(at)
        && longer.substring(at + 2).equals(shorter.substring(at + 2));
  }

  /** A last letter often tells the members of a series apart, as in {@code optiona}. */
  private static boolean isMistyped(String word, int at, char other) {
    char letter = word.charAt(at);
    boolean confused =
        CONFUSED.stream()
            .anyMatch(
                row -> row.contains("" + letter + other) || row.contains("" + other + letter));
    boolean vowels = VOWELS.indexOf(letter) >= 0 && VOWELS.indexOf(other) >= 0;
    boolean isInner = at + 1 < word.length();
    return (word.length() > 3 && confused)
        || (word.length() > 4 && isInner && vowels)
        || (word.length() >= LONG_WORD && isInner);
  }
}
