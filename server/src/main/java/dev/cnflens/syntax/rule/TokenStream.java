package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.rule.RuleSyntaxError.Reason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parsers' place in a text. It passes over remarks, makes one line end of several, and drops
 * those inside brackets.
 */
final class TokenStream {
  static final int DEEPEST_NESTING = 100;

  private static final List<String> STATEMENT_WORDS =
      List.of("for", "let", "var", "show", "weight");

  final String text;
  final RuleDialect dialect;
  private final int end;
  private final Deque<Token> openBrackets = new ArrayDeque<>();
  private RuleLexer lexer;
  private Token previous;
  private Token current;
  private Token next;

  TokenStream(String text, Span part, RuleDialect dialect) {
    this.text = text;
    this.dialect = dialect;
    end = part.end();
    lexer = new RuleLexer(text, part, dialect);
    current = read(lexer, /* skipsLineEnds= */ true);
    previous = current;
    next = read(lexer, /* skipsLineEnds= */ false);
  }

  private static Token read(RuleLexer from, boolean skipsLineEnds) {
    Token token = from.next();
    while (token.type() == Token.Type.REMARK
        || (skipsLineEnds && token.type() == Token.Type.LINE_END)) {
      token = from.next();
    }
    return token;
  }

  /** The last token that was taken. It is never a line end. */
  Token previous() {
    return previous;
  }

  Token current() {
    return current;
  }

  Token next() {
    return next;
  }

  /** The tokens after {@link #next}, without line ends, and without taking them. */
  Supplier<Token> further() {
    RuleLexer ahead = lexer.copy();
    return () -> read(ahead, /* skipsLineEnds= */ true);
  }

  Token take() {
    Token taken = current;
    do {
      previous = current.isEnd() ? previous : current;
      current = next;
      next = read(lexer, current.type() == Token.Type.LINE_END);
    } while (current.type() == Token.Type.LINE_END && !openBrackets.isEmpty());
    return taken;
  }

  /** Whether such an operator comes next, on this line or at the start of the next. */
  boolean isAt(Predicate<Token> isOperator) {
    return isOperator.test(current.type() == Token.Type.LINE_END ? next : current);
  }

  /** Takes the operator that {@link #isAt} has found, with a line end on either side of it. */
  Token takeOperator() {
    skipLineEnd();
    Token operator = take();
    skipLineEnd();
    return operator;
  }

  /** Takes a sign or word that must come next, as an operator. */
  void require(String spelling, String expectation) throws RuleSyntaxError {
    if (!isAt(token -> token.is(spelling))) {
      throw expected(expectation);
    }
    takeOperator();
  }

  boolean takeComma() {
    boolean isComma = current.type() == Token.Type.COMMA;
    if (isComma) {
      takeOperator();
    }
    return isComma;
  }

  void skipLineEnd() {
    if (current.type() == Token.Type.LINE_END) {
      take();
    }
  }

  /** Takes an opening bracket. */
  void open() throws RuleSyntaxError {
    if (openBrackets.size() == DEEPEST_NESTING) {
      String cause = "the rule is nested too deeply: the limit is 100 levels of brackets.";
      throw new RuleSyntaxError(Reason.TOO_DEEP, current.span(), cause, null);
    }
    openBrackets.push(current);
    take();
  }

  /**
   * Takes the bracket that closes the last one.
   *
   * @param otherwise what else could stand here, such as "an operator"
   */
  void close(String otherwise) throws RuleSyntaxError {
    String bracket = String.valueOf(")]}".charAt("([{".indexOf(openBrackets.element().text())));
    if (current.type() == Token.Type.QUOTED || !current.text().equals(bracket)) {
      throw expected(otherwise + " or \"" + bracket + "\"");
    }
    openBrackets.pop();
    take();
  }

  /** From an offset through the last token that was taken. */
  Span spanFrom(int start) {
    return new Span(start, previous.span().end());
  }

  /** Goes on at an offset as if outside all brackets. The token before it stays as it is. */
  void restartAt(int offset) {
    openBrackets.clear();
    lexer = new RuleLexer(text, new Span(offset, end), dialect);
    current = read(lexer, /* skipsLineEnds= */ false);
    next = read(lexer, current.type() == Token.Type.LINE_END);
  }

  /** Whether the current token is the first of its line, and in its first column. */
  boolean isAtMargin() {
    return previous.span().end() < current.span().start()
        && Characters.isLineStart(text, current.span().start());
  }

  /** Whether a new line starts here with words like {@code let n}, which no rule can go on with. */
  boolean isAtStatement() {
    boolean nameFollows =
        (next.isOperand() && !next.isConnective())
            || (current.is("for") && next.type() == Token.Type.OPEN);
    return dialect == RuleDialect.LOGIC
        && current.type() == Token.Type.WORD
        && nameFollows
        && STATEMENT_WORDS.contains(current.text())
        && isAtMargin();
  }

  /** The error for a current token that does not fit. */
  RuleSyntaxError expected(String what) {
    Token bracket = openBrackets.peek();
    String remark = Spellings.ofRemarkAfter(text, previous);
    if (bracket != null && dialect == RuleDialect.LOGIC && leavesOpen(bracket)) {
      String cause =
          "this \"" + bracket.text() + "\" is not closed: " + what + " should follow." + remark;
      return new RuleSyntaxError(Reason.UNCLOSED, bracket.span(), cause, null);
    } else if (current.isEnd() || isAtStatement()) {
      String cause = "the line ends where " + what + " should follow." + remark;
      return new RuleSyntaxError(Reason.ENDS_EARLY, previous.span(), cause, null);
    } else if (current.type() == Token.Type.UNCLOSED_QUOTE) {
      return new RuleSyntaxError(current.span(), "this name lacks its closing quote.");
    }
    return new RuleSyntaxError(
        current.span(),
        Wording.quote(current.text()) + " stands where " + what + " should." + hint(what));
  }

  /** A colon on a later line belongs to a loop that was taken for part of the open bracket. */
  private boolean leavesOpen(Token bracket) {
    return current.isEnd()
        || (isAtMargin() && current.type() != Token.Type.CLOSE)
        || (current.is(":")
            && Characters.hasLineBreak(text, bracket.span().start(), current.span().start()));
  }

  private String hint(String what) {
    if (!what.startsWith("an operator")) {
      return "";
    } else if (current.isNumber() && current.text().equals("0")) {
      return " A rule has no closing 0.";
    }
    boolean continuesName =
        previous.type() == Token.Type.WORD
            && (current.isOperand()
                || current.type() == Token.Type.NOT
                || current.type() == Token.Type.UNKNOWN);
    return continuesName ? " A name with blanks or other characters stands in double quotes." : "";
  }

  /** The error for the current token, if it is another tool's operator. */
  @Nullable RuleSyntaxError foreignOperator(boolean isInValue) {
    return current.isEnd() || (isAtMargin() && current.isOperand())
        ? null
        : Spellings.ofOperator(text, current, isInValue);
  }
}
