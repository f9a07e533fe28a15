package dev.cnflens.syntax.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses {@code for NAME in SET, … if CONDITION}, and any such loop that directly follows. */
record LoopParser(TokenStream tokens, ValueParser values) {

  List<LoopStep> loop() throws RuleSyntaxError {
    List<LoopStep> steps = new ArrayList<>();
    while (tokens.current().is("for")
        || (tokens.current().type() == Token.Type.COMMA && stepFollows())) {
      tokens.takeOperator();
      steps.add(step());
    }
    return steps;
  }

  private LoopStep step() throws RuleSyntaxError {
    List<Token> names = names();
    if (tokens.current().type() == Token.Type.COMMA) {
      throw new RuleSyntaxError(
          tokens.current().span(),
          "each name needs its own set, as in \"for i in 1..n, j in 1..n\". To take a tuple apart,"
              + " write \"for (u, v) in edges\".");
    }
    tokens.require("in", "\"in\"");
    Syntax set = values.set();
    if (!tokens.isAt(token -> token.is("if"))) {
      return new LoopStep(names, set, null);
    }
    tokens.takeOperator();
    return new LoopStep(names, set, values.joined());
  }

  private List<Token> names() throws RuleSyntaxError {
    if (tokens.current().type() != Token.Type.OPEN) {
      return List.of(values.name("a name for the loop's element"));
    }
    List<Token> names = new ArrayList<>();
    tokens.open();
    do {
      names.add(values.name("a name"));
    } while (tokens.takeComma());
    tokens.close("a comma");
    return names;
  }

  /** Whether the comma is followed by {@code NAME in}, and not by the next operand. */
  private boolean stepFollows() {
    Supplier<Token> ahead = tokens.further();
    Token token = tokens.next().type() == Token.Type.LINE_END ? ahead.get() : tokens.next();
    if (token.type() == Token.Type.OPEN) {
      do {
        token = ahead.get();
      } while (token.type() == Token.Type.WORD || token.type() == Token.Type.COMMA);
    }
    return (token.type() == Token.Type.WORD || token.type() == Token.Type.CLOSE)
        && ahead.get().is("in");
  }
}
