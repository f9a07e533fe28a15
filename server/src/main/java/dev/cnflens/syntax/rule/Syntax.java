package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule, or a value in one, as it is written. A chain of operators of one precedence is one node,
 * so only brackets make a tree deep.
 */
public sealed interface Syntax {
  Span span();

  /** The nodes directly below this one. */
  default List<Syntax> parts() {
    return List.of();
  }

  /** An operand of a rule: a name with its indices, or a number where that is a variable. */
  record Variable(Token name, List<Syntax> parts, Span span) implements Syntax {}

  /** In a value, the name of a constant, of a loop's element or of a symbol. */
  record Reference(String name, Span span) implements Syntax {}

  record Numeral(long value, Span span) implements Syntax {}

  record TruthValue(boolean value, Span span) implements Syntax {}

  /** What {@code !}, {@code -} or {@code abs} makes of one operand. */
  record Unary(Operation operation, Syntax operand, Span span) implements Syntax {
    /** The operations on one operand. */
    public enum Operation {
      NOT,
      MINUS,
      ABS
    }

    @Override
    public List<Syntax> parts() {
      return List.of(operand);
    }
  }

  /** Rules or conditions, joined by one of the five connectives. */
  record Chain(Token.Type connective, List<Syntax> parts, Span span) implements Syntax {}

  /** A call of {@code exactly}, {@code atmost}, {@code atleast}, {@code any} or {@code all}. */
  record Call(Token function, @Nullable Syntax bound, List<Syntax> operands, Span span)
      implements Syntax {
    @Override
    public List<Syntax> parts() {
      return Stream.concat(Stream.ofNullable(bound), operands.stream()).toList();
    }
  }

  /** An operand with the loop that follows it. */
  record Repeated(Syntax operand, List<LoopStep> loop, Span span) implements Syntax {}

  /** Integers with an operator between each two, grouped to the left. */
  record Arithmetic(List<Syntax> parts, List<Token> operators, Span span) implements Syntax {}

  record Comparison(Token operator, List<Syntax> parts, Span span) implements Syntax {}

  record Range(List<Syntax> parts, Span span) implements Syntax {}

  record Tuple(List<Syntax> parts, Span span) implements Syntax {}

  /** A set in braces. */
  record Listing(List<Syntax> parts, Span span) implements Syntax {}
}
