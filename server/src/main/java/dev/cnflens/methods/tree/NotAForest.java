package dev.cnflens.methods.tree;

/** Names the first clause that keeps a formula's constraint graph from being a forest. */
public final class NotAForest extends Exception {
  private static final long serialVersionUID = 1L;

  private final int clause;
  private final String phrase;

  NotAForest(int clause, String phrase) {
    super(phrase, null, false, false);
    this.clause = clause;
    this.phrase = phrase;
  }

  public int clause() {
    return clause;
  }

  /** What the clause does, such as "closes a cycle". */
  public String phrase() {
    return phrase;
  }
}
