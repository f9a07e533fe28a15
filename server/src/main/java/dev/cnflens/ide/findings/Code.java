package dev.cnflens.ide.findings;

import static dev.cnflens.ide.findings.Severity.ERROR;
import static dev.cnflens.ide.findings.Severity.INFORMATION;
import static dev.cnflens.ide.findings.Severity.WARNING;

import dev.cnflens.syntax.ParseProblem;
import java.util.Locale;

/** The kinds of finding. Scripts depend on their ids. */
public enum Code {
  SYNTAX(ERROR),
  UNSUPPORTED(ERROR),
  LIMIT(ERROR),
  AMBIGUOUS(ERROR),
  HEADER(WARNING),
  NONSTANDARD(WARNING),
  IGNORED_LINE(WARNING),
  UNSATISFIABLE(WARNING),
  SUBSUMED(WARNING),
  TAUTOLOGY(WARNING),
  REPEATED_LITERAL(WARNING),
  SIMILAR_NAME(WARNING),
  /** No warning, since earlier versions' fixes left such files, and {@code check} passed them. */
  STALE_RULE(INFORMATION),
  RULE_IN_COMMENT(INFORMATION),
  STRAY_INDEX(INFORMATION),
  UNUSED_VARIABLES(INFORMATION),
  ASSUMED_WEIGHT(INFORMATION),
  WRAPPED_CLAUSE(INFORMATION),
  IMPLIED(INFORMATION),
  NEVER_TRUE(INFORMATION),
  INDEPENDENT(INFORMATION),
  SUMMARY(INFORMATION);

  private final Severity severity;

  Code(Severity severity) {
    this.severity = severity;
  }

  static Code of(ParseProblem.Kind kind) {
    return switch (kind) {
      case SYNTAX -> SYNTAX;
      case UNSUPPORTED -> UNSUPPORTED;
      case LIMIT -> LIMIT;
      case NONSTANDARD -> NONSTANDARD;
      case AMBIGUOUS -> AMBIGUOUS;
      case SIMILAR_NAME -> SIMILAR_NAME;
      case RULE_IN_COMMENT -> RULE_IN_COMMENT;
      case IDLE -> IGNORED_LINE;
      case ASSUMED_WEIGHT -> ASSUMED_WEIGHT;
    };
  }

  /** Such as {@code repeated-literal}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Severity severity() {
    return severity;
  }

  /** Whether the marked text could go, so that an editor fades it. */
  public boolean isFaded() {
    return this == SUBSUMED || this == TAUTOLOGY || this == REPEATED_LITERAL || this == IMPLIED;
  }
}
