package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.rule.Syntax.Arithmetic;
import dev.cnflens.syntax.rule.Syntax.Comparison;
import dev.cnflens.syntax.rule.Syntax.Listing;
import dev.cnflens.syntax.rule.Syntax.Numeral;
import dev.cnflens.syntax.rule.Syntax.Range;
import dev.cnflens.syntax.rule.Syntax.Reference;
import dev.cnflens.syntax.rule.Syntax.TruthValue;
import dev.cnflens.syntax.rule.Syntax.Tuple;
import dev.cnflens.syntax.rule.Syntax.Unary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Parses integers, sets and conditions. They share one grammar, since a parenthesis may open any of
 * them; which is which is checked when they are computed.
 */
final class ValueParser extends ConnectiveParser {
  private static final List<String> COMPARISONS = List.of("=", "!=", "<", "<=", ">", ">=");
  private static final List<String> RESERVED = List.of("for", "in", "if", "div", "mod");

  ValueParser(TokenStream tokens) {
    super(tokens);
  }

  @Override
  boolean isNegation(Token token) {
    return token.type() == Token.Type.NOT && !token.isMinus();
  }

  @Override
  Syntax operand() throws RuleSyntaxError {
    Syntax left = set();
    if (!isComparison(tokens.current())) {
      return left;
    }
    Token operator = tokens.takeOperator();
    Syntax right = set();
    if (isComparison(tokens.current())) {
      throw new RuleSyntaxError(
          tokens.current().span(), "comparisons form no chain. Write a < b & b < c.");
    }
    return new Comparison(operator, List.of(left, right), tokens.spanFrom(left.span().start()));
  }

  static boolean isComparison(Token token) {
    return token.type() == Token.Type.SIGN && COMPARISONS.contains(token.text());
  }

  /** A range, or anything that binds more tightly. */
  Syntax set() throws RuleSyntaxError {
    Syntax from = integer();
    if (!tokens.isAt(token -> token.is(".."))) {
      return from;
    }
    tokens.takeOperator();
    return new Range(List.of(from, integer()), tokens.spanFrom(from.span().start()));
  }

  /** A sum, or anything that binds more tightly. */
  Syntax integer() throws RuleSyntaxError {
    return arithmetic(/* isSum= */ true);
  }

  private Syntax arithmetic(boolean isSum) throws RuleSyntaxError {
    List<Syntax> parts = new ArrayList<>();
    List<Token> operators = new ArrayList<>();
    while (true) {
      parts.add(isSum ? arithmetic(/* isSum= */ false) : signed());
      if (!(isSum ? isAtSum() : isAtProduct())) {
        break;
      }
      operators.add(tokens.takeOperator());
    }
    return operators.isEmpty()
        ? parts.get(0)
        : new Arithmetic(parts, operators, tokens.spanFrom(parts.get(0).span().start()));
  }

  private boolean isAtSum() {
    return isAtAmbiguous(Token::isMinus) || tokens.isAt(token -> token.is("+"));
  }

  private boolean isAtProduct() {
    return isAtAmbiguous(token -> token.is("div") || token.is("mod"))
        || tokens.isAt(token -> token.is("*"));
  }

  /** At a line's start, a minus or a word begins the next rule, unless a number follows. */
  private boolean isAtAmbiguous(Predicate<Token> isOperator) {
    return isOperator.test(tokens.current())
        || (tokens.isAt(isOperator) && tokens.further().get().isNumber());
  }

  private Syntax signed() throws RuleSyntaxError {
    int start = tokens.current().span().start();
    boolean negative = false;
    for (; tokens.current().isMinus(); tokens.take()) {
      negative = !negative;
    }
    Syntax value = primary();
    Token after = tokens.current();
    boolean fits =
        after.type() == Token.Type.COMMA || after.type() == Token.Type.CLOSE || after.is("]");
    RuleSyntaxError foreign = fits ? null : tokens.foreignOperator(/* isInValue= */ true);
    if (foreign != null) {
      throw foreign;
    }
    return negative ? new Unary(Unary.Operation.MINUS, value, tokens.spanFrom(start)) : value;
  }

  private Syntax primary() throws RuleSyntaxError {
    Token first = tokens.current();
    int start = first.span().start();
    if (first.isNumber()) {
      return numeral(tokens.take());
    } else if (first.type() == Token.Type.OPEN) {
      List<Syntax> parts = inBrackets();
      return parts.size() == 1 ? parts.get(0) : new Tuple(parts, tokens.spanFrom(start));
    } else if (first.is("{")) {
      return new Listing(inBrackets(), tokens.spanFrom(start));
    } else if (first.isTruthValue()) {
      return new TruthValue(tokens.take().isWord("true"), first.span());
    } else if (first.is("[")) {
      throw new RuleSyntaxError(first.span(), "a set stands in braces, as in {1, 2, 3}.");
    }
    name("a number, a name or a set");
    if (tokens.current().is("[")) {
      throw new RuleSyntaxError(
          first.span(),
          "an indexed name is a variable, and has no value here. It can only stand in a rule.");
    } else if (tokens.current().type() != Token.Type.OPEN) {
      return new Reference(first.text(), first.span());
    } else if (!first.is("abs")) {
      throw Spellings.ofFunction(first);
    }
    tokens.open();
    Syntax operand = integer();
    tokens.close("arithmetic");
    return new Unary(Unary.Operation.ABS, operand, tokens.spanFrom(start));
  }

  private static Syntax numeral(Token digits) throws RuleSyntaxError {
    long value = Numerals.whole(digits.text()).orElseThrow();
    if (value >= Numerals.HUGE) {
      throw new RuleSyntaxError(digits.span(), "this number is too large.");
    }
    return new Numeral(value, digits.span());
  }

  /** Takes the name of a constant, of a loop's element or of a symbol. */
  Token name(String expectation) throws RuleSyntaxError {
    Token name = tokens.current();
    if (name.type() != Token.Type.WORD
        || name.isKeyword()
        || tokens.isAtStatement()
        || name.isTruthValue()
        || RESERVED.contains(name.text())) {
      throw tokens.expected(expectation);
    }
    return tokens.take();
  }

  /** The values between brackets. Braces may be empty, and may end with a comma. */
  private List<Syntax> inBrackets() throws RuleSyntaxError {
    boolean isSet = tokens.current().is("{");
    tokens.open();
    List<Syntax> parts = new ArrayList<>();
    while (!(isSet && tokens.current().is("}"))) {
      parts.add(joined());
      if (!tokens.takeComma()) {
        break;
      }
    }
    tokens.close("a comma");
    return parts;
  }
}
