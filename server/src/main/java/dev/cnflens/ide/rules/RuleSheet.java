package dev.cnflens.ide.rules;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.DeclaredNames;
import dev.cnflens.syntax.rule.RuleBlocks;
import dev.cnflens.syntax.rule.RuleSyntaxError;
import dev.cnflens.syntax.rule.Token;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A text's well-formed rules, and the names that they can use.
 *
 * @param rules in text order
 */
public record RuleSheet(
    ParseResult reading, List<TypedRule> rules, DeclaredNames declared, RuleBlocks blocks) {
  public static RuleSheet of(ParseResult reading) {
    List<TypedRule> rules =
        reading.rules().lines().stream()
            .flatMap(line -> parse(reading.text(), line).stream())
            .toList();
    return new RuleSheet(
        reading, rules, DeclaredNames.of(reading), RuleBlocks.of(reading, Budget.unlimited()));
  }

  /** Nothing for a rule with a mistake, which a finding reports. */
  static Optional<TypedRule> parse(String text, Span line) {
    try {
      return Optional.of(TypedRule.parse(text, line));
    } catch (RuleSyntaxError mistake) {
      return Optional.empty();
    }
  }

  public List<TypedRule> touching(Span range) {
    return rules.stream().filter(rule -> rule.span().touches(range)).toList();
  }

  /** The names in some rules that no variable has, each once and in the order of their use. */
  public List<String> unknownNames(List<TypedRule> some) {
    return operands(some)
        .filter(operand -> !operand.isNumber() && !operand.isTruthValue())
        .map(Token::text)
        .distinct()
        .filter(name -> declared.names().find(name).literals().length == 0)
        .toList();
  }

  /** The highest number that is taken, be it only by a name's comment or by a rule. */
  int highestVariable() {
    return operands(rules)
        .filter(Token::isNumber)
        .mapToInt(operand -> Integer.parseInt(operand.text()))
        .reduce(declared.variables(), Math::max);
  }

  private static Stream<Token> operands(List<TypedRule> some) {
    return some.stream().flatMap(rule -> rule.operands().stream());
  }
}
