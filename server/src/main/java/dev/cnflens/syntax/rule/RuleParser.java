package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.SizeLimits;
import dev.cnflens.syntax.rule.Syntax.Call;
import dev.cnflens.syntax.rule.Syntax.Repeated;
import dev.cnflens.syntax.rule.Syntax.TruthValue;
import dev.cnflens.syntax.rule.Syntax.Variable;
import java.util.ArrayList;
import java.util.List;

/** Parses a rule by recursive descent. It recurses only into brackets, which are limited. */
final class RuleParser extends ConnectiveParser {
  final ValueParser values;

  RuleParser(TokenStream tokens) {
    super(tokens);
    values = new ValueParser(tokens);
  }

  /** A rule that is the last thing on its line. */
  Syntax ruleToLineEnd() throws RuleSyntaxError {
    Syntax rule = joined();
    if (!tokens.current().isEnd()) {
      throw misplaced();
    }
    return rule;
  }

  private RuleSyntaxError misplaced() {
    Token token = tokens.current();
    if (token.is("for") && isLogic()) {
      return new RuleSyntaxError(
          token.span(),
          "a loop stands before its rule, as in \"for i in 1..n: x[i]\", or in a function, as in"
              + " \"any(x[i] for i in 1..n)\".");
    } else if (tokens.previous().isWord("if")) {
      return new RuleSyntaxError(
          RuleSyntaxError.Reason.FOREIGN,
          tokens.previous().span(),
          "no rule starts with \"if\". For \"if a then b\", write a -> b.",
          null);
    }
    return token.type() == Token.Type.CLOSE
        ? new RuleSyntaxError(token.span(), "this \")\" closes nothing.")
        : tokens.expected("an operator");
  }

  @Override
  boolean isNegation(Token token) {
    return token.type() == Token.Type.NOT;
  }

  @Override
  Syntax operand() throws RuleSyntaxError {
    Syntax operand = primary();
    Token after = tokens.current();
    if (isLogic() && ValueParser.isComparison(after) && tokens.next().isNumber()) {
      throw new RuleSyntaxError(
          after.span(),
          "a rule compares no numbers. A condition stands in its loop, as in \"for i in 1..n if i"
              + " > 2: x[i]\", and exactly, atmost and atleast count.");
    }
    boolean fits =
        after.isConnective()
            || after.type() == Token.Type.COMMA
            || after.type() == Token.Type.CLOSE;
    RuleSyntaxError foreign = fits ? null : tokens.foreignOperator(/* isInValue= */ false);
    if (foreign != null) {
      throw foreign;
    }
    return operand;
  }

  private Syntax primary() throws RuleSyntaxError {
    Token first = tokens.current();
    if (tokens.isAtStatement()) {
      throw tokens.expected("a name");
    } else if (first.type() == Token.Type.OPEN) {
      int start = first.span().start();
      tokens.open();
      Syntax inner = joined();
      tokens.close("an operator");
      return new Syntax.Chain(Token.Type.AND, List.of(inner), tokens.spanFrom(start));
    } else if (first.type() == Token.Type.WORD && tokens.next().type() == Token.Type.OPEN) {
      return call();
    } else if (first.isTruthValue() && isLogic()) {
      return new TruthValue(tokens.take().isWord("true"), first.span());
    }
    return variable();
  }

  /** A name with its indices, or a variable's number. */
  Variable variable() throws RuleSyntaxError {
    Token name = tokens.current();
    if (!name.isOperand()
        || tokens.isAtStatement()
        || name.isKeyword()
        || (name.isTruthValue() && isLogic())) {
      throw tokens.expected(isLogic() ? "a name" : "a name or a number");
    }
    check(name);
    tokens.take();
    List<Syntax> indices = new ArrayList<>();
    while (tokens.current().is("[") && isLogic()) {
      tokens.open();
      do {
        indices.add(values.integer());
      } while (tokens.takeComma());
      tokens.close("a comma");
    }
    return new Variable(name, List.copyOf(indices), tokens.spanFrom(name.span().start()));
  }

  private void check(Token name) throws RuleSyntaxError {
    long number = name.isNumber() ? Numerals.whole(name.text()).orElseThrow() : 1;
    if (name.text().isBlank()) {
      throw new RuleSyntaxError(name.span(), "this name is empty.");
    } else if (name.isNumber() && isLogic()) {
      String advice = number <= 1 ? "true, false or a name" : "a name";
      throw new RuleSyntaxError(
          name.span(),
          "a number is no variable in a logic file. Write "
              + advice
              + ", such as x["
              + number
              + "].");
    } else if (number == 0) {
      throw new RuleSyntaxError(name.span(), "there is no variable 0.");
    } else if (number > SizeLimits.VARIABLES) {
      throw new RuleSyntaxError(name.span(), SizeLimits.tooManyVariables("this number is"));
    }
  }

  private Syntax call() throws RuleSyntaxError {
    Token function = tokens.take();
    if (!function.isFunctionWord()) {
      throw Spellings.ofFunction(function);
    }
    tokens.open();
    Syntax bound = function.isCardinalityWord() ? bound() : null;
    List<Syntax> operands = new ArrayList<>();
    do {
      operands.add(withLoop(joined()));
    } while (tokens.takeComma());
    tokens.close("an operator, a comma");
    return new Call(function, bound, operands, tokens.spanFrom(function.span().start()));
  }

  private Syntax bound() throws RuleSyntaxError {
    Token first = tokens.current();
    boolean isOperand = first.type() == Token.Type.WORD && tokens.next().is("[");
    if (isLogic() ? isOperand : !first.isNumber()) {
      throw tokens.expected("a number that says how many are true");
    }
    Syntax bound =
        isLogic()
            ? values.integer()
            : new Syntax.Numeral(Numerals.whole(tokens.take().text()).orElseThrow(), first.span());
    if (!tokens.takeComma()) {
      throw tokens.expected("a comma");
    }
    return bound;
  }

  /** An operand with the loop that follows it, if one does. */
  Syntax withLoop(Syntax operand) throws RuleSyntaxError {
    if (!tokens.current().is("for") || !isLogic()) {
      return operand;
    }
    List<LoopStep> loop = new LoopParser(tokens, values).loop();
    return new Repeated(operand, loop, tokens.spanFrom(operand.span().start()));
  }

  private boolean isLogic() {
    return tokens.dialect == RuleDialect.LOGIC;
  }
}
