package dev.cnflens.formula;

/** How many clauses two versions have in common at their start, and how many more at their end. */
public record Overlap(int prefix, int suffix) {
  public static Overlap of(Formula before, Formula after) {
    int shorter = Math.min(before.clauseCount(), after.clauseCount());
    int prefix = 0;
    while (prefix < shorter && before.sameClause(prefix, after, prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && before.sameClause(
            before.clauseCount() - 1 - suffix, after, after.clauseCount() - 1 - suffix)) {
      suffix++;
    }
    return new Overlap(prefix, suffix);
  }

  /** The end of the clauses of either version that follow the prefix and precede the suffix. */
  public int end(Formula version) {
    return version.clauseCount() - suffix;
  }

  public boolean contains(Formula version, int clause) {
    return clause < prefix || clause >= end(version);
  }
}
