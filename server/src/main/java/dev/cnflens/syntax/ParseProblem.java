package dev.cnflens.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An error, warning or note on a text, with a repair where one is evident. */
public record ParseProblem(Kind kind, Span span, String message, @Nullable Repair repair) {
  /** What a problem means for the count. */
  public enum Kind {
    /** Text with no sensible meaning. */
    SYNTAX,
    /** Another dialect, or weights of a kind that is not counted. */
    UNSUPPORTED,
    LIMIT,
    /** Readable here, refused by solvers. Its repair is part of the text's standard form. */
    NONSTANDARD,
    /** Weight, show or type lines that ask no single question. The plain count stands. */
    AMBIGUOUS,
    /** A line that takes no part in the count, though it seems to. */
    IDLE,
    /** A weight that the text leaves to a convention. */
    ASSUMED_WEIGHT,
    /** A name that is used once, and is a slip or a letter case away from another. */
    SIMILAR_NAME,
    /** A comment that also reads as a rule, since its {@code c} could begin one. */
    RULE_IN_COMMENT;

    public boolean isError() {
      return this == SYNTAX || this == UNSUPPORTED || this == LIMIT || this == AMBIGUOUS;
    }
  }

  /**
   * A titled change. Its edits may be many, so they are made on demand.
   *
   * @param isEvident false for a guess, which an editor must not apply unasked
   */
  public record Repair(String title, Supplier<List<Edit>> edits, boolean isEvident) {
    public Repair(String title, Supplier<List<Edit>> edits) {
      this(title, edits, true);
    }

    public static Repair of(String title, Edit edit) {
      return new Repair(title, () -> List.of(edit));
    }

    /** Only the user knows which name is meant, so this is never evident. */
    public static Repair renaming(Edit edit) {
      return new Repair("Change to " + Wording.quote(edit.text()), () -> List.of(edit), false);
    }
  }

  public ParseProblem(Kind kind, Span span, String message) {
    this(kind, span, message, null);
  }
}
