package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.SizeLimits;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.encode.Expression;
import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Operand;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.ArrayList;
import java.util.List;

/** Parses one rule by recursive descent. It recurses only into parentheses, and limits those. */
final class RuleParser {
  static final int DEEPEST_NESTING = 100;

  private static final List<Token.Type> LOOSEST_FIRST =
      List.of(Token.Type.IFF, Token.Type.IMPLIES, Token.Type.OR, Token.Type.XOR, Token.Type.AND);

  private final Span line;
  private final RuleLexer lexer;
  private final List<Token> operands = new ArrayList<>();
  private Token previous;
  private Token current;
  private Token next;
  private int depth;

  RuleParser(String text, Span line) {
    this.line = line;
    lexer = new RuleLexer(text, line);
    current = lexer.next();
    previous = current;
    next = lexer.next();
  }

  TypedRule parse() throws RuleSyntaxError {
    Expression expression = chain(0);
    if (current.type() != Token.Type.END) {
      throw expected("an operator");
    }
    return new TypedRule(line, expression, operands);
  }

  /** Operands joined by the operator of one level of precedence. */
  private Expression chain(int level) throws RuleSyntaxError {
    if (level == LOOSEST_FIRST.size()) {
      return negation();
    }
    Token.Type operator = LOOSEST_FIRST.get(level);
    List<Expression> parts = new ArrayList<>(List.of(chain(level + 1)));
    while (current.asOperator() == operator) {
      advance();
      parts.add(chain(level + 1));
    }
    return parts.size() == 1 ? parts.get(0) : join(operator, parts);
  }

  private static Expression join(Token.Type operator, List<Expression> parts) {
    return switch (operator) {
      case AND -> new And(parts);
      case XOR -> new Xor(parts);
      case OR -> new Or(parts);
      case IMPLIES -> {
        // Grouped to the right, a -> b -> c is !a | !b | c.
        parts.subList(0, parts.size() - 1).replaceAll(Not::new);
        yield new Or(parts);
      }
      // Each <-> is a negated exclusive or, and two negations cancel.
      case IFF -> parts.size() % 2 == 0 ? new Not(new Xor(parts)) : new Xor(parts);
      default -> throw new IllegalArgumentException(operator + " joins nothing");
    };
  }

  private Expression negation() throws RuleSyntaxError {
    boolean negated = false;
    while (current.type() == Token.Type.NOT || isNotKeyword()) {
      negated = !negated;
      advance();
    }
    Expression operand = operand();
    return negated ? new Not(operand) : operand;
  }

  /** In another letter case, the word is a name unless an operand follows. */
  private boolean isNotKeyword() {
    boolean operandFollows =
        next.type() == Token.Type.OPEN
            || next.type() == Token.Type.NOT
            || (next.isOperand() && next.asOperator() == next.type());
    return current.isWord("not") && (current.text().equals("not") || operandFollows);
  }

  private Expression operand() throws RuleSyntaxError {
    if (current.isCardinalityWord() && next.type() == Token.Type.OPEN) {
      return cardinality();
    }
    if (current.type() == Token.Type.OPEN) {
      open();
      Expression inner = chain(0);
      close("an operator or \")\"");
      return inner;
    }
    if (!current.isOperand() || current.isKeyword()) {
      throw expected("a name or a number");
    }
    checkOperand();
    operands.add(current);
    advance();
    return new Operand(operands.size() - 1);
  }

  private void checkOperand() throws RuleSyntaxError {
    if (current.text().isBlank()) {
      throw new RuleSyntaxError(current.span(), "this name is empty.");
    }
    if (current.isNumber() && number() == 0) {
      throw new RuleSyntaxError(current.span(), "there is no variable 0.");
    }
    if (current.isNumber() && number() > SizeLimits.VARIABLES) {
      throw new RuleSyntaxError(current.span(), SizeLimits.tooManyVariables("this number is"));
    }
  }

  private Expression cardinality() throws RuleSyntaxError {
    Token keyword = current;
    advance();
    open();
    if (!current.isNumber()) {
      throw expected("a number that says how many are true");
    }
    int bound = number();
    advance();
    if (current.type() != Token.Type.COMMA) {
      throw expected("a comma");
    }
    List<Expression> parts = new ArrayList<>();
    while (current.type() == Token.Type.COMMA) {
      advance();
      parts.add(chain(0));
    }
    close("an operator, a comma or \")\"");
    return new Cardinality(
        keyword.isWord("atmost") ? 0 : bound,
        keyword.isWord("atleast") ? parts.size() : Math.min(bound, parts.size()),
        parts);
  }

  private int number() {
    return (int) Math.min(Integer.MAX_VALUE, Numerals.whole(current.text()).orElse(Long.MAX_VALUE));
  }

  private void open() throws RuleSyntaxError {
    if (++depth > DEEPEST_NESTING) {
      throw new RuleSyntaxError(
          RuleSyntaxError.Reason.TOO_DEEP,
          current.span(),
          "it is nested too deeply: the limit is " + DEEPEST_NESTING + " levels of parentheses.");
    }
    advance();
  }

  private void close(String expectation) throws RuleSyntaxError {
    if (current.type() != Token.Type.CLOSE) {
      throw expected(expectation);
    }
    depth--;
    advance();
  }

  private void advance() {
    previous = current;
    current = next;
    next = lexer.next();
  }

  private RuleSyntaxError expected(String what) {
    return switch (current.type()) {
      case END ->
          new RuleSyntaxError(
              RuleSyntaxError.Reason.ENDS_EARLY,
              previous.span(),
              "it ends where " + what + " should follow.");
      case UNCLOSED_QUOTE ->
          new RuleSyntaxError(current.span(), "this name lacks its closing quote.");
      default ->
          new RuleSyntaxError(
              current.span(),
              Wording.quote(current.text()) + " stands where " + what + " should." + hint());
    };
  }

  private String hint() {
    if (current.text().equals("=")) {
      return " Write <-> for \"if and only if\".";
    }
    if (current.text().equals("0")) {
      return " A rule has no closing 0.";
    }
    boolean continuesName =
        previous.type() == Token.Type.WORD
            && (current.isOperand()
                || current.type() == Token.Type.NOT
                || current.type() == Token.Type.UNKNOWN);
    return continuesName ? " A name with blanks or other characters stands in double quotes." : "";
  }
}
