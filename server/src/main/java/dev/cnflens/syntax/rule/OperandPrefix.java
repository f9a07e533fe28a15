package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Span;
import java.util.Optional;

/**
 * The part of a name that stands before the cursor in a rule.
 *
 * @param start where it starts, with its opening quote
 * @param text without that quote; empty where an operand is due but not begun
 */
public record OperandPrefix(int start, String text, boolean isQuoted) {

  /** Nothing in a number or a remark, and where an operator is due. */
  public static Optional<OperandPrefix> atEndOf(String text, Span typed) {
    RuleLexer lexer = new RuleLexer(text, typed, RuleDialect.EMBEDDED);
    boolean operandIsDue = true;
    Token token = lexer.next();
    for (; token.type() != Token.Type.END; token = lexer.next()) {
      boolean isQuoted = token.type() == Token.Type.UNCLOSED_QUOTE;
      if (token.span().end() == typed.end() && (isQuoted || token.type() == Token.Type.WORD)) {
        return operandIsDue
            ? Optional.of(new OperandPrefix(token.span().start(), token.text(), isQuoted))
            : Optional.empty();
      }
      operandIsDue =
          token.type() != Token.Type.CLOSE
              && token.type() != Token.Type.UNKNOWN
              && token.type() != Token.Type.SIGN
              && token.type() != Token.Type.REMARK
              && (token.isKeyword() || !token.isOperand());
    }
    return operandIsDue && token.span().start() == typed.end()
        ? Optional.of(new OperandPrefix(typed.end(), "", false))
        : Optional.empty();
  }
}
