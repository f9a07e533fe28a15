package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.rule.Syntax.Chain;
import dev.cnflens.syntax.rule.Syntax.Unary;
import java.util.ArrayList;
import java.util.List;

/** Parses the connectives, which join the operands of rules and of conditions alike. */
abstract class ConnectiveParser {
  private static final List<Token.Type> LOOSEST_FIRST =
      List.of(Token.Type.IFF, Token.Type.IMPLIES, Token.Type.OR, Token.Type.XOR, Token.Type.AND);

  final TokenStream tokens;

  ConnectiveParser(TokenStream tokens) {
    this.tokens = tokens;
  }

  /** What binds more tightly than a negation. */
  abstract Syntax operand() throws RuleSyntaxError;

  /** Whether a symbol means "not". */
  abstract boolean isNegation(Token token);

  final Syntax joined() throws RuleSyntaxError {
    return chain(0);
  }

  /** Operands joined by the connective of one level of precedence. */
  private Syntax chain(int level) throws RuleSyntaxError {
    if (level == LOOSEST_FIRST.size()) {
      return negation();
    }
    Token.Type connective = LOOSEST_FIRST.get(level);
    Syntax first = chain(level + 1);
    if (!tokens.isAt(token -> token.asOperator() == connective)) {
      return first;
    }
    List<Syntax> parts = new ArrayList<>(List.of(first));
    while (tokens.isAt(token -> token.asOperator() == connective)) {
      tokens.takeOperator();
      parts.add(chain(level + 1));
    }
    return new Chain(connective, parts, tokens.spanFrom(first.span().start()));
  }

  private Syntax negation() throws RuleSyntaxError {
    int start = tokens.current().span().start();
    boolean negated = false;
    while (isNegation(tokens.current()) || isNotKeyword()) {
      negated = !negated;
      tokens.take();
    }
    Syntax operand = operand();
    return negated ? new Unary(Unary.Operation.NOT, operand, tokens.spanFrom(start)) : operand;
  }

  /** In another letter case, the word is a name unless an operand follows. */
  private boolean isNotKeyword() {
    Token next = tokens.next();
    boolean operandFollows =
        next.type() == Token.Type.OPEN
            || next.type() == Token.Type.NOT
            || (next.isOperand() && !next.isConnective());
    return tokens.current().isWord("not") && (tokens.current().is("not") || operandFollows);
  }
}
