package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Problem;
import dev.cnflens.syntax.Span;

/** Ends a reading with the one problem that is worth telling. It never leaves this package. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  Refusal(Problem.Kind kind, Span span, String message) {
    super(message, null, false, false);
    problem = new Problem(kind, span, message);
  }

  Problem problem() {
    return problem;
  }
}
