package dev.cnflens.syntax;

import java.util.Optional;

/**
 * What a header declares, which the clauses may contradict.
 *
 * @param swapped whether a pattern file gave the two numbers in DIMACS order; they are stored as
 *     they were meant
 * @param keyword the word after {@code p}, in lower case. It can change what a {@code w} line
 *     means, or which tools read the file, so edits must keep it.
 * @param shownCount where a third number stands, which is the number of shown variables
 */
public record Header(
    Span span,
    int variables,
    long clauses,
    boolean swapped,
    String keyword,
    Optional<Span> shownCount) {

  public Header(Span span, int variables, long clauses, boolean swapped) {
    this(span, variables, clauses, swapped, "cnf", Optional.empty());
  }

  /** Whether the word after {@code p} is that of a format of the 2020 counting competition. */
  public static boolean isKeywordOf2020(String word) {
    return switch (word) {
      case "wcnf", "pcnf", "wpcnf", "pwcnf" -> true;
      default -> false;
    };
  }

  /** Whether the word after {@code p} is that of a format that may be read as DIMACS. */
  public static boolean isKeyword(String word) {
    return switch (word) {
      case "cnf", "xcnf", "knf", "cnf+" -> true;
      default -> isKeywordOf2020(word);
    };
  }

  public boolean isOf2020() {
    return isKeywordOf2020(keyword);
  }

  public Header withDialect(String word, Optional<Span> thirdNumber) {
    return new Header(span, variables, clauses, swapped, word, thirdNumber);
  }
}
