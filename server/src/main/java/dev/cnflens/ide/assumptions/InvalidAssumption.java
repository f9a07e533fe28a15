package dev.cnflens.ide.assumptions;

/** A list of assumptions that cannot be read. The message is for the user. */
public final class InvalidAssumption extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidAssumption(String message) {
    super(message, null, false, false);
  }
}
