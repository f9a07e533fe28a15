package dev.cnflens.syntax.rule;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.syntax.Span;
import java.util.List;

/**
 * One line of a logic file, with the lines on which it goes on.
 *
 * @param loop the one that stands before the colon; empty without one
 * @param span from its first token through its last
 */
public record Statement(List<LoopStep> loop, Content content, Span span) {
  /** What a statement says in each round of its loop. */
  public sealed interface Content {
    /** The rules, variables or value that it holds. */
    List<Syntax> parts();
  }

  /** A {@code let} line. It has no loop. */
  public record Let(Token name, Syntax value) implements Content {
    @Override
    public List<Syntax> parts() {
      return List.of(value);
    }
  }

  /** A {@code var} line. Each part is a variable, or one with a loop. */
  public record Declare(List<Syntax> parts) implements Content {}

  /** A {@code show} line, with parts as in {@link Declare}. */
  public record Show(List<Syntax> parts) implements Content {}

  /** A {@code weight} line. */
  public record Weigh(Syntax.Variable variable, boolean negated, Rational weight)
      implements Content {
    @Override
    public List<Syntax> parts() {
      return List.of(variable);
    }
  }

  /** A rule. */
  public record Require(Syntax rule) implements Content {
    @Override
    public List<Syntax> parts() {
      return List.of(rule);
    }
  }
}
