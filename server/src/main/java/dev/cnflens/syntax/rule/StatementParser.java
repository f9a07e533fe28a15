package dev.cnflens.syntax.rule;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a logic file, one statement at a time, and goes on after an error. */
public final class StatementParser {
  private static final Pattern WEIGHT = Pattern.compile("(?:[^\\s\\h#%/]|/(?!/))*+");

  private final TokenStream tokens;
  private final RuleParser rules;
  private int start;

  public StatementParser(String text) {
    tokens = new TokenStream(text, new Span(0, text.length()), RuleDialect.LOGIC);
    rules = new RuleParser(tokens);
  }

  public boolean hasNext() {
    tokens.skipLineEnd();
    return !tokens.current().isEnd();
  }

  /** The next statement. After an error the parser stands behind the faulty one. */
  public Statement next() throws RuleSyntaxError {
    start = tokens.current().span().start();
    try {
      List<LoopStep> loop = new ArrayList<>();
      while (startsWith("for")) {
        loop.addAll(new LoopParser(tokens, rules.values).loop());
        tokens.require(":", "\":\"");
      }
      Statement.Content content = content(!loop.isEmpty());
      return new Statement(loop, content, lastSpan());
    } catch (RuleSyntaxError error) {
      recover(error);
      throw error;
    }
  }

  /** Where the last statement stood, be it faulty. */
  public Span lastSpan() {
    return tokens.spanFrom(start);
  }

  /** Before an operator, as in {@code weight -> heavy}, the word is the name of a variable. */
  private boolean startsWith(String keyword) {
    Token next = tokens.next();
    return tokens.current().is(keyword) && !next.isConnective() && !next.is("[");
  }

  private Statement.Content content(boolean inLoop) throws RuleSyntaxError {
    if (startsWith("let")) {
      if (inLoop) {
        throw new RuleSyntaxError(tokens.current().span(), "\"let\" cannot stand in a loop.");
      }
      return let();
    } else if (startsWith("var")) {
      return new Statement.Declare(variables());
    } else if (startsWith("show")) {
      return new Statement.Show(variables());
    } else if (startsWith("weight")) {
      return weight();
    }
    refuseLookalikes();
    return new Statement.Require(rules.ruleToLineEnd());
  }

  private void refuseLookalikes() throws RuleSyntaxError {
    Token first = tokens.current();
    if (first.is("p") && tokens.next().is("cnf")) {
      throw new RuleSyntaxError(
          first.span(), "a logic file has no header. DIMACS belongs in a .cnf file.");
    } else if (first.is("c") && tokens.next().isOperand() && !tokens.next().isConnective()) {
      Token second = tokens.next();
      if (Spellings.ofOperator(tokens.text, second, /* isInValue= */ false) == null) {
        throw new RuleSyntaxError(
            first.span(),
            "\"c\" is a name here, and no operator follows it. A remark starts with #.");
      }
    } else if (first.type() == Token.Type.WORD && tokens.next().is("=")) {
      Token value = tokens.further().get();
      if (value.isNumber() || value.is("{")) {
        throw new RuleSyntaxError(
            first.span(), "a constant is defined with \"let\", as in \"let n = 8\".");
      }
    }
  }

  private Statement.Content let() throws RuleSyntaxError {
    tokens.take();
    Token name = rules.values.name("the constant's name");
    tokens.require("=", "\"=\"");
    Syntax value = rules.values.set();
    if (tokens.current().isConnective()) {
      throw new RuleSyntaxError(
          tokens.current().span(),
          "a constant is a number, a range or a set. To name a rule, write \"part <-> a & b\".");
    }
    requireLineEnd("arithmetic or the line's end");
    return new Statement.Let(name, value);
  }

  private List<Syntax> variables() throws RuleSyntaxError {
    tokens.take();
    List<Syntax> variables = new ArrayList<>();
    do {
      variables.add(rules.withLoop(rules.variable()));
    } while (tokens.takeComma());
    requireLineEnd("a comma");
    return variables;
  }

  private Statement.Content weight() throws RuleSyntaxError {
    tokens.take();
    boolean negated = tokens.current().type() == Token.Type.NOT || tokens.current().is("not");
    if (negated) {
      tokens.take();
    }
    Syntax.Variable variable = rules.variable();
    if (tokens.current().isEnd()) {
      throw tokens.expected("a weight");
    }
    Matcher word = WEIGHT.matcher(tokens.text);
    word.region(tokens.current().span().start(), tokens.text.length()).lookingAt();
    Span written = new Span(word.start(), word.end());
    Rational weight = Numerals.rational(word.group()).orElse(null);
    if (weight == null) {
      throw new RuleSyntaxError(
          written, Wording.quote(word.group()) + " is no weight, such as 0.4, 2.5e-1 or 3/5.");
    }
    while (!tokens.current().isEnd() && tokens.current().span().start() < written.end()) {
      tokens.take();
    }
    if (tokens.current().is("for")) {
      throw new RuleSyntaxError(
          tokens.current().span(),
          "this loop stands first, as in \"for i in 1..n: weight x[i] 0.5\".");
    }
    requireLineEnd("the line's end");
    return new Statement.Weigh(variable, negated, weight);
  }

  private void requireLineEnd(String expectation) throws RuleSyntaxError {
    if (!tokens.current().isEnd()) {
      throw tokens.expected(expectation);
    }
  }

  /** Moves behind a faulty statement. */
  private void recover(RuleSyntaxError error) {
    int at = tokens.current().span().start();
    boolean isBehind = at > start && error.span().end() < at && tokens.isAtMargin();
    tokens.restartAt(at);
    while (!isBehind
        && tokens.current().type() != Token.Type.END
        && (tokens.current().type() != Token.Type.LINE_END || goesOn())) {
      tokens.take();
    }
  }

  /** Whether a faulty statement goes on below. Its brackets may be the fault, and cannot tell. */
  private boolean goesOn() {
    Token last = tokens.previous();
    Token first = tokens.next();
    boolean isIndented = !Characters.isLineStart(tokens.text, first.span().start());
    boolean leadsOn =
        last.type() == Token.Type.COMMA
            || last.type() == Token.Type.OPEN
            || last.is("{")
            || last.is(":");
    return last.isConnective()
        || (leadsOn && isIndented)
        || first.isConnective()
        || first.type() == Token.Type.CLOSE
        || first.is("}")
        || (isIndented && (first.is("for") || first.is("if")));
  }
}
