package dev.cnflens.formula;

/** Takes the clauses of a constraint, or of one round of its loop. */
public interface ConstraintSink {
  /**
   * A new helper variable, for use in this round only. Its number is provisional and far above any
   * real one, so it must not index an array.
   */
  int newHelper();

  /**
   * Adds a definition of the clause's newest helper. A helper's definitions follow each other, in
   * the order of the helpers. They give it exactly one value for every assignment of the own
   * variables, once the earlier helpers have theirs.
   */
  void define(int... clause);

  /** Adds an assertion. The round holds exactly when all of its assertions do. */
  void require(int... clause);
}
