package dev.cnflens.syntax.logic;

import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.Span;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ends the work on one statement. */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable ParseProblem problem;

  Fault(@Nullable ParseProblem problem) {
    super(null, null, false, false);
    this.problem = problem;
  }

  /** An error, which names the round of the loop in which it arises. */
  static Fault at(Span span, LoopScope scope, String sentences) {
    String round = scope.isInLoop() ? " Here " + scope + "." : "";
    return new Fault(new ParseProblem(ParseProblem.Kind.SYNTAX, span, sentences + round));
  }

  /** The statement rests on another one, whose error has been reported. */
  static Fault reportedElsewhere() {
    return new Fault(null);
  }

  Optional<ParseProblem> problem() {
    return Optional.ofNullable(problem);
  }
}
