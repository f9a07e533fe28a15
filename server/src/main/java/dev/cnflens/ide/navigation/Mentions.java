package dev.cnflens.ide.navigation;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.logic.VariableAtCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds variables in a text: in clauses, in name comments, and on weight and show lines. */
public final class Mentions {
  private static final Pattern LITERAL = Pattern.compile("(?<=\\s)-?\\d{1,9}(?!\\S)");

  private final ParseResult reading;

  public Mentions(ParseResult reading) {
    this.reading = reading;
  }

  /** The variable at a cursor. In a pattern row, a star stands for the variable of its column. */
  public Optional<Mention> at(int offset) {
    if (!reading.format().listsClauses()) {
      return inLogicFile(offset);
    }
    int named = reading.names().variableAt(offset);
    if (named > 0) {
      return nameOf(named).filter(name -> name.span().touches(offset));
    }
    Span cursor = Span.at(offset);
    return literalAt(offset)
        .or(() -> inDirectives(cursor).filter(m -> m.span().touches(offset)).findFirst())
        .or(() -> starAt(offset));
  }

  /** An operand whose indices change with a loop is no one variable. */
  private Optional<Mention> inLogicFile(int offset) {
    return VariableAtCursor.in(LogicText.of(reading.text(), Budget.unlimited()), offset).stream()
        .flatMap(
            operand ->
                IntStream.of(reading.names().find(operand.name()).literals())
                    .mapToObj(literal -> new Mention(literal, operand.span())))
        .findFirst();
  }

  /** The written literal at a cursor. */
  Optional<Mention> literalAt(int offset) {
    int constraint = reading.spans().constraintAt(offset);
    int position = constraint < 0 ? -1 : reading.spans().writtenLiteralAt(constraint, offset);
    return position < 0 ? Optional.empty() : Optional.of(literal(constraint, position));
  }

  /** The comment that names a variable. */
  Optional<Mention> nameOf(int variable) {
    return reading.names().comment(variable).map(span -> new Mention(variable, span));
  }

  /** Every mention of a variable but its name comment. */
  List<Mention> usesOf(int variable) {
    List<Mention> uses = new ArrayList<>();
    inDirectives(new Span(0, reading.text().length()))
        .filter(mention -> mention.variable() == variable)
        .forEach(uses::add);
    for (int constraint = 0; constraint < reading.spans().constraintCount(); constraint++) {
      for (int position = 0; position < reading.spans().writtenLiterals(constraint); position++) {
        if (Math.abs(value(constraint, position)) == variable) {
          uses.add(literal(constraint, position));
        }
      }
    }
    return uses;
  }

  /** The mentions that share a character with a selection. */
  public Stream<Mention> in(Span selection) {
    Stream<Mention> literals =
        reading.spans().constraintsIn(selection).boxed().flatMap(this::literalsOf);
    Stream<Mention> names =
        IntStream.of(reading.names().named()).boxed().flatMap(v -> nameOf(v).stream());
    return Stream.concat(literals, Stream.concat(names, inDirectives(selection)))
        .filter(m -> m.span().start() < selection.end() && selection.start() < m.span().end());
  }

  /** The literals that are written in a constraint. A rule has none. */
  public Stream<Mention> literalsOf(int constraint) {
    return IntStream.range(0, reading.spans().writtenLiterals(constraint))
        .mapToObj(position -> literal(constraint, position));
  }

  private Mention literal(int constraint, int position) {
    return new Mention(
        value(constraint, position), reading.spans().writtenLiteral(constraint, position));
  }

  /** The clauses of an XOR or cardinality line are not what is written in it. */
  private int value(int constraint, int position) {
    Formula formula = reading.formula();
    if (formula.constraints().isPlain(constraint)) {
      return formula.literal(formula.constraints().clauses().start(constraint), position);
    }
    String written = reading.spans().writtenLiteral(constraint, position).in(reading.text());
    return (int) Numerals.whole(written).orElseThrow();
  }

  private Stream<Mention> inDirectives(Span within) {
    Stream<Span> weights = reading.directives().weights().stream().filter(within::touches);
    Stream<Span> show = reading.directives().show().stream().filter(within::touches);
    return Stream.concat(
            weights.flatMap(line -> numbers(line).limit(1)), show.flatMap(this::numbers))
        .filter(m -> m.variable() >= 1 && m.variable() <= reading.formula().ownVariables());
  }

  private Stream<Mention> numbers(Span line) {
    return LITERAL
        .matcher(line.in(reading.text()))
        .results()
        .map(
            number ->
                new Mention(
                    Integer.parseInt(number.group()),
                    new Span(line.start() + number.start(), line.start() + number.end())));
  }

  private Optional<Mention> starAt(int offset) {
    String text = reading.text();
    int clause = reading.format().hasColumns() ? reading.spans().clauseAt(offset) : -1;
    if (clause < 0 || offset == text.length() || !Characters.isStar(text.charAt(offset))) {
      return Optional.empty();
    }
    int column =
        (int)
            IntStream.rangeClosed(reading.spans().clause(clause).start(), offset)
                .filter(i -> isSymbol(text.charAt(i)))
                .count();
    return column <= reading.formula().ownVariables()
        ? Optional.of(new Mention(column, new Span(offset, offset + 1)))
        : Optional.empty();
  }

  private static boolean isSymbol(char c) {
    return Characters.isDigit(c) || Characters.isStar(c);
  }
}
