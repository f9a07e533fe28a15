package dev.cnflens.ide.refactor;

import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleComment;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.RuleSyntaxError;
import dev.cnflens.syntax.rule.Token;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables in the rules of a DIMACS or pattern text: the typed ones, and those in comments.
 */
final class RuleOperands {
  private static final String OPENING = RuleComment.opening("").strip();

  private RuleOperands() {}

  static Stream<Token> all(ParseResult reading) {
    return rules(reading).flatMap(rule -> in(reading, rule).stream());
  }

  static Optional<Mention> at(ParseResult reading, int offset) {
    return rules(reading)
        .filter(rule -> rule.touches(offset))
        .flatMap(rule -> in(reading, rule).stream())
        .filter(token -> token.span().touches(offset) && literal(reading, token) != 0)
        .map(token -> new Mention(literal(reading, token), token.span()))
        .findFirst();
  }

  /** What an operand stands for; 0 unless that is one literal of the formula. */
  static int literal(ParseResult reading, Token token) {
    if (token.isNumber()) {
      long number = Numerals.whole(token.text()).orElse(0);
      return number <= reading.formula().ownVariables() ? (int) number : 0;
    }
    int[] literals = reading.names().find(token.text()).literals();
    return literals.length == 1 ? literals[0] : 0;
  }

  private static Stream<Span> rules(ParseResult reading) {
    Comments comments = reading.comments();
    return Stream.concat(
        reading.rules().lines().stream(),
        IntStream.range(0, comments.size())
            .boxed()
            .flatMap(i -> ruleIn(reading, comments.span(i)).stream()));
  }

  private static Optional<Span> ruleIn(ParseResult reading, Span comment) {
    return reading.text().startsWith(OPENING, comment.start())
        ? Optional.of(new Span(comment.start() + OPENING.length(), comment.end()))
        : Optional.empty();
  }

  /** Of a rule with a mistake, every word counts, and no number. */
  static List<Token> in(ParseResult reading, Span rule) {
    try {
      return TypedRule.parse(reading.text(), rule).operands();
    } catch (RuleSyntaxError mistake) {
      RuleLexer lexer = new RuleLexer(reading.text(), rule, RuleDialect.EMBEDDED);
      return Stream.iterate(
              lexer.next(), token -> token.type() != Token.Type.END, last -> lexer.next())
          .filter(token -> token.type() == Token.Type.WORD || token.type() == Token.Type.QUOTED)
          .toList();
    }
  }
}
