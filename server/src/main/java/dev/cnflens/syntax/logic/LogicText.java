package dev.cnflens.syntax.logic;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.RuleSyntaxError;
import dev.cnflens.syntax.rule.Statement;
import dev.cnflens.syntax.rule.StatementParser;
import dev.cnflens.syntax.rule.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A logic file, parsed and with its names resolved. No loop has run, so its size is that of the
 * text.
 *
 * @param statements those without an error so far
 * @param occurrences in text order
 * @param symbols in the order of their first appearance in a set
 * @param unreadNames the words of the {@code let} and {@code var} lines that could not be parsed.
 *     Whatever is wrong with such a name elsewhere may follow from that error.
 */
public record LogicText(
    String text,
    List<Statement> statements,
    List<Occurrence> occurrences,
    List<String> symbols,
    Set<String> unreadNames,
    List<ParseProblem> problems) {

  /** As many as the other readers report. */
  static final int MOST_ERRORS = 100;

  public static LogicText of(String text, Budget budget) {
    List<Statement> statements = new ArrayList<>();
    List<ParseProblem> problems = new ArrayList<>();
    Set<String> unreadNames = new HashSet<>();
    StatementParser parser = new StatementParser(text);
    while (parser.hasNext() && problems.size() < MOST_ERRORS) {
      budget.check();
      try {
        statements.add(parser.next());
      } catch (RuleSyntaxError error) {
        problems.add(problem(error));
        List<Token> tokens = tokens(text, parser.lastSpan()).toList();
        if (tokens.stream().anyMatch(token -> token.is("let") || token.is("var"))) {
          tokens.forEach(token -> unreadNames.add(token.text()));
        }
      }
    }
    NameResolver names = new NameResolver(statements, unreadNames, budget);
    problems.addAll(names.problems());
    return new LogicText(
        text, names.soundStatements(), names.occurrences(), names.symbols(), unreadNames, problems);
  }

  private static ParseProblem problem(RuleSyntaxError error) {
    Kind kind = error.reason() == RuleSyntaxError.Reason.TOO_DEEP ? Kind.LIMIT : Kind.SYNTAX;
    return new ParseProblem(kind, error.span(), error.sentence(), error.repair());
  }

  /** The tokens of a part of a logic file, with its remarks and line ends. */
  public static Stream<Token> tokens(String text, Span part) {
    RuleLexer lexer = new RuleLexer(text, part, RuleDialect.LOGIC);
    return Stream.iterate(lexer.next(), t -> t.type() != Token.Type.END, t -> lexer.next());
  }

  /** The name that a cursor is in or next to. */
  public Optional<Occurrence> at(int offset) {
    return occurrences.stream().filter(name -> name.span().touches(offset)).findFirst();
  }
}
