package dev.cnflens.cli;

/** Ends a command with a message for the user and an {@link ExitStatus}. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  Failure(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** Bad usage or unreadable input. */
  Failure(String message) {
    this(ExitStatus.BAD_INPUT, message);
  }

  int status() {
    return status;
  }
}
