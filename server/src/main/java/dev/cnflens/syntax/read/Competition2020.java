package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import java.util.function.Predicate;

/**
 * Recognises the formats of the 2020 Model Counting Competition. Their headers are also those of
 * MaxSAT and of probabilistic CNF, where a clause begins with its weight. So a header counts only
 * together with the weight or show lines that it promises.
 */
final class Competition2020 {
  private Competition2020() {}

  /** Whether a text is in one of these formats, given the rest of its header after the keyword. */
  static boolean accepts(String text, String keyword, Words numbers) {
    if (!keyword.equals("wcnf")) {
      return Header.isKeywordOf2020(keyword) && hasShowLine(text);
    }
    numbers.next();
    numbers.next();
    boolean hasTopWeight = Numerals.whole(numbers.next()).isPresent();
    return !hasTopWeight && hasLine(text, words -> startsList(words, "w", "weight"));
  }

  static boolean hasShowLine(String text) {
    return hasLine(text, words -> startsList(words, "vp", "show"));
  }

  /** Whether a number follows the keyword of 2020, or the later {@code c p} and its keyword. */
  private static boolean startsList(Words words, String early, String later) {
    String first = words.next();
    String second = first.equals("c") ? words.next() : "";
    boolean matches =
        first.equals(early)
            || (second.equals("p") && words.next().equals(later))
            || (second.equals("ind") && later.equals("show"));
    return matches && Numerals.whole(words.next()).isPresent();
  }

  private static boolean hasLine(String text, Predicate<Words> test) {
    for (int at = Characters.textStart(text);
        at < text.length();
        at = Characters.lineBelow(text, at)) {
      char first = text.charAt(at);
      if (!Characters.isDigit(first) && first != '-' && test.test(Words.from(text, at))) {
        return true;
      }
    }
    return false;
  }
}
