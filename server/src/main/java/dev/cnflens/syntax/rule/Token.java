package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Span;

/**
 * A word or symbol of a rule.
 *
 * @param text as written; for a quoted name, without its quotes and escapes
 */
public record Token(Type type, Span span, String text) {
  /** A keyword is a {@link #WORD}, since its place decides whether it is an operator or a name. */
  public enum Type {
    WORD,
    QUOTED,
    NUMBER,
    NOT,
    AND,
    XOR,
    OR,
    IMPLIES,
    IFF,
    OPEN,
    CLOSE,
    COMMA,
    /** Any other symbol of the language, such as {@code [}, {@code ..} or {@code <=}. */
    SIGN,
    UNCLOSED_QUOTE,
    UNKNOWN,
    REMARK,
    LINE_END,
    END
  }

  public boolean isNumber() {
    return type == Type.NUMBER;
  }

  /** Whether this is a name or a number, or else a keyword. */
  boolean isOperand() {
    return type == Type.WORD || type == Type.QUOTED || type == Type.NUMBER;
  }

  boolean isKeyword() {
    return type == Type.WORD && RuleLexer.KEYWORDS.contains(text);
  }

  /** Whether this is the given sign or, in exactly this spelling, word. */
  public boolean is(String spelling) {
    return (type == Type.SIGN || type == Type.WORD) && text.equals(spelling);
  }

  boolean isMinus() {
    return type == Type.NOT && Characters.isMinus(text.charAt(0));
  }

  boolean isEnd() {
    return type == Type.LINE_END || type == Type.END;
  }

  /** Whether this is {@code true} or {@code false}, in any letter case. */
  public boolean isTruthValue() {
    return isWord("true") || isWord("false");
  }

  boolean isArrow() {
    return type == Type.IMPLIES || type == Type.IFF;
  }

  boolean isBinarySymbol() {
    return isArrow() || type == Type.AND || type == Type.XOR || type == Type.OR;
  }

  /** Whether this is the given keyword, in any letter case. */
  public boolean isWord(String keyword) {
    return type == Type.WORD && text.equalsIgnoreCase(keyword);
  }

  public boolean isCardinalityWord() {
    return isWord("exactly") || isWord("atmost") || isWord("atleast");
  }

  /** Whether an opening parenthesis makes this word a function of rules. */
  boolean isFunctionWord() {
    return isCardinalityWord() || isWord("any") || isWord("all");
  }

  /** Whether this token joins two rules where it follows an operand. */
  boolean isConnective() {
    return isBinarySymbol() || asOperator() != type;
  }

  /** What this token is where it follows an operand, so where no name can stand. */
  Type asOperator() {
    if (isWord("and")) {
      return Type.AND;
    }
    if (isWord("xor")) {
      return Type.XOR;
    }
    return isWord("or") ? Type.OR : type;
  }
}
