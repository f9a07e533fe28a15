package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.encode.ClauseForm;
import dev.cnflens.syntax.encode.Expression;
import dev.cnflens.syntax.encode.RuleTooLarge;
import java.util.List;

/** One rule, parsed. Its names are not yet bound to variables. */
public final class TypedRule {
  private static final String COMMENT_MARKER = "c rule: ";

  private final Span span;
  private final Expression expression;
  private final List<Token> operands;

  TypedRule(Span span, Expression expression, List<Token> operands) {
    this.span = span;
    this.expression = expression;
    this.operands = List.copyOf(operands);
  }

  /** Parses one line of a text, or the part of it that a span covers. */
  public static TypedRule parse(String text, Span line) throws RuleSyntaxError {
    return new RuleParser(text, line).parse();
  }

  /** The line that was parsed, with any remark at its end. */
  public Span span() {
    return span;
  }

  Expression expression() {
    return expression;
  }

  /** The names and numbers from left to right, each as often as it is written. */
  public List<Token> operands() {
    return operands;
  }

  /**
   * Clauses that mean exactly the rule. None is a tautology or subsumes another.
   *
   * @param literals what each of the {@link #operands} stands for
   */
  public List<int[]> clauses(int[] literals, Budget budget) throws RuleTooLarge {
    assert literals.length == operands.size();
    return ClauseForm.of(expression, literals, budget);
  }

  /** The comment that keeps a converted rule. Its marker keeps it from naming or asking a thing. */
  public static String asComment(String rule) {
    return COMMENT_MARKER + rule;
  }

  /** Whether a comment written by {@link #asComment} starts at an offset. */
  static boolean isCommentAt(String text, int offset) {
    return text.startsWith(COMMENT_MARKER, offset);
  }
}
