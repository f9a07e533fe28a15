package dev.cnflens.ide.refactor;

/** What becomes of the models when a variable is deleted. */
public enum DeletionMode {
  /** Those stay in which it is false. */
  FALSE("Set false"),
  TRUE("Set true"),
  /** The other variables keep all their models. */
  FORGET("Forget");

  private final String title;

  DeletionMode(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Whether this makes a literal of the deleted variable true. */
  boolean satisfies(int literal) {
    return this == (literal > 0 ? TRUE : FALSE);
  }

  /** The mode in terms of a literal, for a name that was given to a variable's negation. */
  public DeletionMode forLiteral(int literal) {
    return literal > 0 || this == FORGET ? this : this == TRUE ? FALSE : TRUE;
  }
}
