package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import java.util.List;

/** Splits text into the tokens of rules. What it does not know becomes a token too. */
public final class RuleLexer {
  private record Symbol(String spelling, Token.Type type) {}

  /** A spelling stands before those that it begins with. */
  private static final List<Symbol> SYMBOLS =
      List.of(
          new Symbol("(", Token.Type.OPEN),
          new Symbol(")", Token.Type.CLOSE),
          new Symbol(",", Token.Type.COMMA),
          new Symbol("<->", Token.Type.IFF),
          new Symbol("<=>", Token.Type.IFF),
          new Symbol("↔", Token.Type.IFF),
          new Symbol("⇔", Token.Type.IFF),
          new Symbol("->", Token.Type.IMPLIES),
          new Symbol("=>", Token.Type.IMPLIES),
          new Symbol("→", Token.Type.IMPLIES),
          new Symbol("⇒", Token.Type.IMPLIES),
          new Symbol("||", Token.Type.OR),
          new Symbol("|", Token.Type.OR),
          new Symbol("∨", Token.Type.OR),
          new Symbol("^", Token.Type.XOR),
          new Symbol("⊕", Token.Type.XOR),
          new Symbol("&&", Token.Type.AND),
          new Symbol("&", Token.Type.AND),
          new Symbol("∧", Token.Type.AND),
          new Symbol("!=", Token.Type.SIGN),
          new Symbol("<=", Token.Type.SIGN),
          new Symbol(">=", Token.Type.SIGN),
          new Symbol("..", Token.Type.SIGN),
          new Symbol("!", Token.Type.NOT),
          new Symbol("~", Token.Type.NOT),
          new Symbol("-", Token.Type.NOT),
          new Symbol("−", Token.Type.NOT),
          new Symbol("¬", Token.Type.NOT));

  private static final String SINGLE_SIGNS = "[]{}:=<>+*";

  /** In lower case, these can be names only in quotes. */
  static final List<String> KEYWORDS = List.of("not", "and", "xor", "or");

  private final String text;
  private final int end;
  private final RuleDialect dialect;
  private int position;

  public RuleLexer(String text, Span part, RuleDialect dialect) {
    this.text = text;
    this.dialect = dialect;
    position = part.start();
    end = part.end();
  }

  /** A name as a rule must spell it: bare if it can be, and otherwise in double quotes. */
  public static String spell(String name, RuleDialect dialect) {
    Token token = new RuleLexer(name, new Span(0, name.length()), dialect).next();
    boolean bare = token.type() == Token.Type.WORD && token.text().equals(name);
    return bare && !token.isKeyword() && !token.isTruthValue()
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** A lexer that goes on from here, to look ahead with. */
  RuleLexer copy() {
    return new RuleLexer(text, new Span(position, end), dialect);
  }

  /** The next token, and {@link Token.Type#END} ever after the last. */
  public Token next() {
    while (position < end && isSpace(text.charAt(position))) {
      position++;
    }
    int start = position;
    if (start == end) {
      return token(Token.Type.END, start);
    }
    char first = text.charAt(start);
    if (Characters.isLineBreak(first)) {
      position++;
      return token(Token.Type.LINE_END, start);
    } else if (first == '#' || first == '%' || follows("//")) {
      while (!atLineEnd()) {
        position++;
      }
      return token(Token.Type.REMARK, start);
    } else if (isWordPart(text.codePointAt(start))) {
      return word();
    }
    return first == '"' ? quoted() : symbol();
  }

  private Token symbol() {
    int start = position;
    char first = text.charAt(start);
    for (Symbol symbol : SYMBOLS) {
      if (symbol.spelling.charAt(0) == first && follows(symbol.spelling)) {
        position += symbol.spelling.length();
        return token(symbol.type, start);
      }
    }
    skipCharacter();
    return token(SINGLE_SIGNS.indexOf(first) >= 0 ? Token.Type.SIGN : Token.Type.UNKNOWN, start);
  }

  private Token word() {
    int start = position;
    while (position < end && isWordPart(text.codePointAt(position))) {
      skipCharacter();
    }
    if (Numerals.isDigits(text.substring(start, position))) {
      return token(Token.Type.NUMBER, start);
    }
    if (dialect == RuleDialect.EMBEDDED && follows("[")) {
      skipIndices();
      return new Token(
          Token.Type.WORD,
          new Span(start, position),
          text.substring(start, position).replace(" ", ""));
    }
    return token(Token.Type.WORD, start);
  }

  /** As in {@code sum[3]}, {@code q[1, 2]} and {@code m[1][2]}. */
  private void skipIndices() {
    while (follows("[")) {
      int close = position + 1;
      while (close < end
          && (isWordPart(text.charAt(close))
              || text.charAt(close) == ','
              || text.startsWith(", ", close - 1))) {
        close++;
      }
      if (close == position + 1 || close == end || text.charAt(close) != ']') {
        return;
      }
      position = close + 1;
    }
  }

  private Token quoted() {
    int start = position++;
    StringBuilder name = new StringBuilder();
    while (!atLineEnd() && text.charAt(position) != '"') {
      if (follows("\\\"") || follows("\\\\")) {
        position++;
      }
      name.append(text.charAt(position++));
    }
    boolean closed = !atLineEnd();
    position += closed ? 1 : 0;
    return new Token(
        closed ? Token.Type.QUOTED : Token.Type.UNCLOSED_QUOTE,
        new Span(start, position),
        name.toString());
  }

  private boolean follows(String spelling) {
    return position + spelling.length() <= end && text.startsWith(spelling, position);
  }

  private boolean atLineEnd() {
    return position == end || Characters.isLineBreak(text.charAt(position));
  }

  private void skipCharacter() {
    position = Math.min(end, position + Character.charCount(text.codePointAt(position)));
  }

  private Token token(Token.Type type, int start) {
    return new Token(type, new Span(start, position), text.substring(start, position));
  }

  static boolean isSpace(char c) {
    return Characters.isBlank(c) || Characters.isOddSpace(c) || Characters.isInvisible(c);
  }

  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || c == '_'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.OTHER_NUMBER;
  }
}
