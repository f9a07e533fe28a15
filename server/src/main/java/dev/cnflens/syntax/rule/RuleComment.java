package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.encode.RuleTooLarge;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The comments around the clauses of a rule in a DIMACS or pattern file. Solvers skip both. */
public final class RuleComment {
  /** It keeps the comment from naming a variable or asking a question. */
  private static final String OPENING = "c rule:";

  public static final String CLOSING = "c end rule";

  /** Opens a mere remark on where some clauses came from. It owns none. */
  public static final String ORIGIN = "c from rule:";

  private RuleComment() {}

  public static String opening(String rule) {
    return OPENING + " " + rule;
  }

  static boolean opensAt(String text, int offset) {
    return text.startsWith(OPENING, offset);
  }

  static boolean isOpening(ParseResult reading, int comment) {
    Comments comments = reading.comments();
    return opensAt(reading.text(), comments.span(comment).start()) && comments.startsLine(comment);
  }

  /** The rule in an opening comment. */
  static Span ruleIn(Span comment) {
    return new Span(comment.start() + OPENING.length(), comment.end());
  }

  public static boolean isClosing(ParseResult reading, int comment) {
    Comments comments = reading.comments();
    return comment >= 0
        && comment < comments.size()
        && comments.initial(comment) == 'e'
        && comments.standardText(comment).equals(CLOSING);
  }

  /** An offset at a constraint's end, moved behind the closing comment if one follows it. */
  public static int behindClosing(ParseResult reading, int offset) {
    int comment = reading.comments().firstFrom(offset);
    while (comment < reading.comments().size()
        && !isClosing(reading, comment)
        && !isOpening(reading, comment)) {
      comment++;
    }
    return isClosing(reading, comment) ? reading.comments().span(comment).end() : offset;
  }

  /** A rule's lines as one, with its remarks at the end. */
  public static String onOneLine(String text, Span rule, RuleDialect dialect) {
    StringBuilder line = new StringBuilder();
    StringBuilder remarks = new StringBuilder();
    RuleLexer lexer = new RuleLexer(text, rule, dialect);
    int end = rule.start();
    for (Token token = lexer.next(); token.type() != Token.Type.END; token = lexer.next()) {
      if (token.type() == Token.Type.REMARK) {
        remarks.append(' ').append(token.text());
      } else if (token.type() != Token.Type.LINE_END) {
        line.append(token.span().start() > end ? " " : "").append(token.span().in(text));
        end = token.span().end();
      }
    }
    return line.append(remarks).toString().strip();
  }

  /** Whether a rule could stand in such a comment, and would come to these very clauses. */
  public static boolean means(String rule, VariableNames names, List<int[]> clauses) {
    try {
      TypedRule parsed = TypedRule.parse(rule, new Span(0, rule.length()));
      int[] literals = parsed.literals(names).orElse(null);
      return literals != null
          && variables(List.of(literals)).containsAll(variables(clauses))
          && asSet(parsed.clauses(literals, Budget.unlimited())).equals(asSet(clauses));
    } catch (RuleSyntaxError | RuleTooLarge notHere) {
      return false;
    }
  }

  static Set<Integer> variables(List<int[]> clauses) {
    return clauses.stream()
        .flatMapToInt(Arrays::stream)
        .map(Math::abs)
        .boxed()
        .collect(Collectors.toSet());
  }

  static Set<Clause> asSet(List<int[]> clauses) {
    return clauses.stream().map(Clause::of).collect(Collectors.toSet());
  }
}
