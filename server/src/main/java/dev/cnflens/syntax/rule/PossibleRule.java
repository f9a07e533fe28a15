package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that could be a rule, or a rule with a mistake, and the signs of that in the line itself.
 * {@link RuleFinder} weighs them against the rest of the text.
 */
final class PossibleRule {
  /** A name that is likelier a slip for a literal, a 0 or a row: {@code x3}, {@code O}, 1x0. */
  private static final Pattern SLIP = Pattern.compile("\\d.*|[xXoOlI_\\d]+");

  final Span line;

  /** Up to the mistake, if there is one. Keywords are left out. */
  final List<String> names = new ArrayList<>();

  /** Whether an arrow or a cardinality stands before any mistake. Prose and data have neither. */
  boolean hasArrow;

  /** Whether such a sign, or another binary operator that is no word, does. */
  boolean hasSymbol;

  /** Whether there is more than one operand, or would be. */
  boolean isCompound;

  private final List<Token> tokens = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private @Nullable RuleSyntaxError mistake;

  private PossibleRule(String text, Span line) {
    this.line = line;
    RuleLexer lexer = new RuleLexer(text, line, RuleDialect.EMBEDDED);
    for (Token token = lexer.next(); token.type() != Token.Type.END; token = lexer.next()) {
      if (token.type() != Token.Type.REMARK) {
        tokens.add(token);
      }
    }
    try {
      TypedRule.parse(text, line);
    } catch (RuleSyntaxError error) {
      mistake = error;
    }
    int end = mistake == null || isUnfinished() ? line.end() : mistake.span().start();
    for (int i = 0; i < tokens.size() && tokens.get(i).span().start() < end; i++) {
      note(i);
    }
  }

  /** Nothing for a line that is data, mistyped data or prose, whatever else the text holds. */
  static Optional<PossibleRule> of(String text, Span line, Format format) {
    PossibleRule rule = new PossibleRule(text, line);
    boolean possible =
        rule.isWellFormed() || rule.resemblesRule() || (rule.isEquation() && !format.hasColumns());
    return possible && !(format.hasColumns() && rule.resemblesRows())
        ? Optional.of(rule)
        : Optional.empty();
  }

  private void note(int index) {
    Token token = tokens.get(index);
    boolean followsOperand =
        index > 0
            && (tokens.get(index - 1).type() == Token.Type.CLOSE
                || (tokens.get(index - 1).isOperand() && !tokens.get(index - 1).isKeyword()));
    boolean counts =
        token.isCardinalityWord()
            && index + 1 < tokens.size()
            && tokens.get(index + 1).type() == Token.Type.OPEN;
    if (counts || token.isBinarySymbol()) {
      hasArrow |= counts || token.isArrow();
      hasSymbol = true;
      isCompound = true;
    } else if (followsOperand && token.asOperator() != token.type()) {
      isCompound = true;
    } else if (token.isNumber()) {
      numbers.add(token.text());
    } else if (token.isOperand() && !token.isKeyword()) {
      names.add(token.text());
    }
  }

  boolean isWellFormed() {
    return mistake == null;
  }

  /** Whether the only mistake is that the line ends early, as while it is being typed. */
  boolean isUnfinished() {
    return mistake != null && mistake.reason() == RuleSyntaxError.Reason.ENDS_EARLY;
  }

  private boolean resemblesRule() {
    if (mistake != null && mistake.reason() == RuleSyntaxError.Reason.TOO_DEEP) {
      return true;
    } else if (tokens.isEmpty() || (endsInZero() && (names.isEmpty() || !hasArrow))) {
      return false;
    } else if (isUnfinished()) {
      return hasArrow || !names.isEmpty();
    }
    return hasArrow || (hasSymbol && !names.isEmpty()) || hasLateArrow();
  }

  /** Whether the line is like {@code a = b}: a setting, or among rules an attempt at one. */
  boolean isEquation() {
    return tokens.size() > 2 && tokens.get(0).type() == Token.Type.WORD && tokens.get(1).is("=");
  }

  String lastWord() {
    return tokens.get(tokens.size() - 1).text();
  }

  String wordBeforeArrow() {
    return tokens.stream()
        .takeWhile(token -> !token.isArrow())
        .map(Token::text)
        .reduce("", (earlier, later) -> later);
  }

  private boolean endsInZero() {
    return tokens.get(tokens.size() - 1).isNumber() && lastWord().equals("0");
  }

  /** As in {@code child seat -> rack}. After a number, the arrow is in a clause's comment. */
  boolean hasLateArrow() {
    return !names.isEmpty()
        && tokens.stream().takeWhile(token -> !token.isNumber()).anyMatch(Token::isArrow);
  }

  /** As in {@code (101) ∧ (011)}. */
  private boolean resemblesRows() {
    return names.isEmpty()
        && !numbers.isEmpty()
        && !hasArrow
        && numbers.stream().allMatch(number -> number.matches("[01]+"))
        && numbers.stream().map(String::length).distinct().count() <= 1;
  }

  /** Whether the first word is the {@code c} that marks a comment, and not just begins with one. */
  boolean startsWithMarker() {
    return tokens.get(0).isWord("c");
  }

  /** Whether the line is one name, in quotes or not, and nothing else. */
  boolean isBare() {
    return tokens.size() == 1;
  }

  /** Whether the line is {@code 3} or {@code -3}, which begin a clause. */
  boolean isLiteral() {
    boolean signed = tokens.size() == 2 && Characters.isMinus(tokens.get(0).text().charAt(0));
    return names.isEmpty() && (isBare() || signed);
  }

  boolean resemblesSlip() {
    return names.stream().allMatch(name -> SLIP.matcher(name).matches());
  }

  ParseProblem problem() {
    RuleSyntaxError error = mistake;
    return error == null
        ? new ParseProblem(
            ParseProblem.Kind.SYNTAX,
            line,
            "This line reads as a rule. It counts once it is replaced by its clauses, by the quick"
                + " fix or by \"convert --from rules\".")
        : new ParseProblem(
            ParseProblem.Kind.SYNTAX,
            error.span(),
            "This line looks like a rule, but " + error.getMessage());
  }
}
