package dev.cnflens.count.problem;

/** A way to count does not suit an instance. Routine, so it has no stack trace. */
public final class NotApplicable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String phrase;

  /** The phrase's subject is the way: "takes at most 2,048 variables". */
  public NotApplicable(String phrase) {
    super(phrase, null, false, false);
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }
}
