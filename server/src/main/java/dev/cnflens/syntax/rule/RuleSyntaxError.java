package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.Span;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The first place at which a line departs from the grammar of rules. */
public final class RuleSyntaxError extends Exception {
  private static final long serialVersionUID = 1L;

  /** What kind of departure it is. */
  public enum Reason {
    ENDS_EARLY,
    /** A bracket is open at a line's end, and the next line does not go on with it. */
    UNCLOSED,
    TOO_DEEP,
    /** An operator or function as another tool spells it. */
    FOREIGN,
    OTHER
  }

  private final Reason reason;
  private final int start;
  private final int end;
  private final @Nullable String replacement;

  /** The cause is a sentence that starts in lower case, to follow a "but". */
  RuleSyntaxError(Span span, String cause) {
    this(Reason.OTHER, span, cause, null);
  }

  RuleSyntaxError(Reason reason, Span span, String cause, @Nullable String replacement) {
    super(cause, null, false, false);
    this.reason = reason;
    this.replacement = replacement;
    start = span.start();
    end = span.end();
  }

  public Reason reason() {
    return reason;
  }

  public Span span() {
    return new Span(start, end);
  }

  /** The cause as a sentence of its own. */
  public String sentence() {
    String cause = String.valueOf(getMessage());
    return Character.toUpperCase(cause.charAt(0)) + cause.substring(1);
  }

  /** Our spelling of the operator at the {@link #span}. */
  Optional<String> replacement() {
    return Optional.ofNullable(replacement);
  }

  public @Nullable Repair repair() {
    return replacement == null
        ? null
        : Repair.of("Replace with " + replacement, new Edit(span(), replacement));
  }
}
