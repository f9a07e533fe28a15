package dev.cnflens.count.search;

/**
 * Open variables and open clauses that share nothing with the rest of the formula, and the state of
 * the search on them. Its members are ranges in the {@link ComponentSplitter}'s two arrays.
 * Instances are reused, so that the search allocates nothing.
 */
final class Component {
  int variablesFrom;
  int variablesTo;
  int clausesFrom;
  int clausesTo;

  /** The two halves of the hash of its content. */
  long key;

  long check;

  /** Where on the stack the component stands that this one was split from. */
  int parent;

  /** The literal of the branch under way, or none if the component has a single branch. */
  int literal;

  boolean hasSecondBranch;

  /** Whether the branch under way is known to have a model. */
  boolean proven;

  /** False once a branch within it was given up, which makes its sum less than its count. */
  boolean isWhole;

  /** The level of the trail, and the mark of the model, to which each branch returns. */
  int level;

  int modelMark;
  long stepsAtStart;

  int size() {
    return variablesTo - variablesFrom;
  }
}
