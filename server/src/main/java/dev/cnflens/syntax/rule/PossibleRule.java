package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line that is neither plain data nor surely a comment, and the signs of a rule in the line
 * itself. {@link RuleFinder} weighs them against the rest of the text.
 */
final class PossibleRule {
  /** A name that is likelier a slip for a literal, a 0 or a row: {@code x3}, {@code O}, 1x0. */
  private static final Pattern SLIP = Pattern.compile("\\d.*|[xXoOlI_\\d]+");

  /** How a statement begins that only a logic file can hold. */
  private static final Pattern LOGIC_STATEMENT =
      Pattern.compile(
          "let\\h+\\w+\\h*=|(?:.*[\\h(])?for\\h+(?:\\w+|\\([\\w, ]+\\))\\h+in\\h.*[:)]|var\\h+\\w+[\\[,]");

  private static final int MOST_RESPELLINGS = 20;

  final Span line;
  final List<Token> tokens = new ArrayList<>();

  /** The names and numbers, but no keywords. */
  final List<Token> operands = new ArrayList<>();

  private final String written;
  private final @Nullable RuleSyntaxError mistake;
  private final boolean isWellFormedInOurSpelling;

  PossibleRule(String text, Span line) {
    this.line = line;
    written = line.in(text);
    RuleLexer lexer = new RuleLexer(text, line, RuleDialect.EMBEDDED);
    for (Token token = lexer.next(); token.type() != Token.Type.END; token = lexer.next()) {
      if (token.type() != Token.Type.REMARK && token.type() != Token.Type.LINE_END) {
        tokens.add(token);
      }
    }
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isOperand() && !tokens.get(i).isKeyword() && !isCall(i) && !isOperator(i)) {
        operands.add(tokens.get(i));
      }
    }
    mistake = mistakeIn(text, line);
    isWellFormedInOurSpelling =
        mistake == null || (mistake.replacement().isPresent() && canBeRespelled(written));
  }

  private static @Nullable RuleSyntaxError mistakeIn(String text, Span line) {
    try {
      TypedRule.parse(text, line);
      return null;
    } catch (RuleSyntaxError error) {
      return error;
    }
  }

  private static boolean canBeRespelled(String rule) {
    String respelled = rule;
    for (int tries = 0; tries < MOST_RESPELLINGS; tries++) {
      RuleSyntaxError error = mistakeIn(respelled, new Span(0, respelled.length()));
      if (error == null || error.replacement().isEmpty()) {
        return error == null;
      }
      respelled = Edit.apply(respelled, List.of(new Edit(error.span(), error.replacement().get())));
    }
    return false;
  }

  private boolean isCall(int index) {
    return tokens.get(index).isFunctionWord()
        && index + 1 < tokens.size()
        && tokens.get(index + 1).type() == Token.Type.OPEN;
  }

  private boolean isOperator(int index) {
    Token before = tokens.get(Math.max(0, index - 1));
    boolean followsOperand =
        index > 0
            && (before.type() == Token.Type.CLOSE || (before.isOperand() && !before.isKeyword()));
    return followsOperand && tokens.get(index).isConnective();
  }

  List<String> names() {
    return operands.stream().filter(operand -> !operand.isNumber()).map(Token::text).toList();
  }

  boolean isWellFormed() {
    return mistake == null;
  }

  /** Whether the line is one name or number, perhaps negated. */
  boolean isSingleOperand() {
    return isWellFormed() && operands.size() == 1 && !hasSymbol();
  }

  /** Whether the line joins operands as a rule does, be it in another tool's spelling. */
  boolean readsAsRule() {
    return isWellFormedInOurSpelling && !isSingleOperand() && (isWellFormed() || hasOnlyNames());
  }

  private boolean hasOnlyNames() {
    return operands.stream().noneMatch(Token::isNumber) && !resemblesSlip();
  }

  /** Whether the only mistake is that the line ends early, as while it is being typed. */
  boolean isUnfinished() {
    return hasMistake(RuleSyntaxError.Reason.ENDS_EARLY);
  }

  private boolean hasMistake(RuleSyntaxError.Reason reason) {
    return mistake != null && mistake.reason() == reason;
  }

  /** Whether there is an arrow or a cardinality. Prose and data have neither. */
  boolean hasArrow() {
    return IntStream.range(0, tokens.size()).anyMatch(i -> tokens.get(i).isArrow() || isCall(i));
  }

  /** Whether there is such a sign, or another binary operator that is no word. */
  boolean hasSymbol() {
    return hasArrow() || tokens.stream().anyMatch(Token::isBinarySymbol);
  }

  /** Whether the line has enough of a rule to be taken for one with a mistake. */
  boolean resemblesRule() {
    if (isWellFormed()
        || readsAsRule()
        || needsLogicFile()
        || (hasMistake(RuleSyntaxError.Reason.FOREIGN)
            && tokens.size() > 1
            && tokens.get(1).type() == Token.Type.OPEN)
        || hasMistake(RuleSyntaxError.Reason.TOO_DEEP)) {
      return true;
    } else if (resemblesClause()) {
      return false;
    }
    boolean hasNames = !names().isEmpty();
    return hasArrow() || (hasNames && (isUnfinished() || hasSymbol()));
  }

  /** As in {@code 1 -2 x 0}, {@code x1 | x2 0} and {@code 1 2 0 c a -> b}. */
  boolean resemblesClause() {
    if (tokens.isEmpty()) {
      return true;
    }
    Token last = tokens.get(tokens.size() - 1);
    boolean endsInZero = last.isNumber() && last.text().equals("0");
    return (endsInZero && (names().isEmpty() || !hasArrow()))
        || (!operands.isEmpty() && operands.get(0).isNumber() && !startsWithOperation());
  }

  private boolean startsWithOperation() {
    int first = tokens.indexOf(operands.get(0));
    return isCall(0) || (first + 1 < tokens.size() && tokens.get(first + 1).isConnective());
  }

  /** As in {@code (101) ∧ (011)}. */
  boolean resemblesRows() {
    List<String> numbers = operands.stream().filter(Token::isNumber).map(Token::text).toList();
    return !numbers.isEmpty()
        && !hasArrow()
        && (names().isEmpty() || isEquation())
        && numbers.stream().allMatch(number -> number.matches("[01]+"))
        && (!isWellFormed() || numbers.stream().map(String::length).distinct().count() <= 1);
  }

  boolean resemblesHeader() {
    return !resemblesRule() && tokens.size() > 1 && tokens.get(0).isWord("p");
  }

  /** Whether two words stand side by side, as in {@code c and so on}. */
  boolean resemblesProse() {
    return !isWellFormedInOurSpelling
        && IntStream.range(1, operands.size())
            .anyMatch(
                i ->
                    operands.get(i - 1).span().end() + 1 == operands.get(i).span().start()
                        && written.charAt(operands.get(i - 1).span().end() - line.start()) == ' ');
  }

  /** Whether the line is like {@code a = b}: a setting, or an attempt at a rule. */
  boolean isEquation() {
    return tokens.size() > 1 && tokens.get(0).type() == Token.Type.WORD && tokens.get(1).is("=");
  }

  boolean needsLogicFile() {
    return !isWellFormed()
        && !startsWithMarker()
        && LOGIC_STATEMENT
            .matcher(written.substring(0, Math.min(written.length(), 400)))
            .lookingAt();
  }

  /** Whether the first word is the {@code c} that marks a comment, and not just begins with one. */
  boolean startsWithMarker() {
    return !tokens.isEmpty() && tokens.get(0).isWord("c");
  }

  /** Whether the line is one name, in quotes or not, and nothing else. */
  boolean isBare() {
    return tokens.size() == 1;
  }

  /** Whether the line is {@code 3} or {@code -3}, which begin a clause. */
  boolean isLiteral() {
    boolean signed = tokens.size() == 2 && Characters.isMinus(written.charAt(0));
    return names().isEmpty() && (isBare() || signed);
  }

  boolean resemblesSlip() {
    return names().stream().allMatch(name -> SLIP.matcher(name).matches());
  }

  ParseProblem problem() {
    if (mistake == null) {
      return error(
          line,
          "This line reads as a rule. It counts in a .logic file, or once it is replaced by its"
              + " clauses, by the quick fix or by \"convert --from rules\".");
    } else if (needsLogicFile()) {
      return error(line, "This line belongs in a logic file, whose name ends in .logic.");
    }
    return new ParseProblem(
        ParseProblem.Kind.SYNTAX,
        mistake.span(),
        "This line looks like a rule, but " + mistake.getMessage(),
        mistake.repair());
  }

  private static ParseProblem error(Span span, String message) {
    return new ParseProblem(ParseProblem.Kind.SYNTAX, span, message);
  }
}
