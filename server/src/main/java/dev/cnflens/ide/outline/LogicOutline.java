package dev.cnflens.ide.outline;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.logic.Occurrence;
import dev.cnflens.syntax.rule.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * The statements of a logic file under their remarks, each with the variables that it brings in.
 */
final class LogicOutline {
  private static final int MOST_STATEMENTS = 5_000;

  private LogicOutline() {}

  static List<Symbol> symbols(Snapshot snapshot) {
    Deque<Symbol> statements = statements(LogicText.of(snapshot.text(), Budget.unlimited()));
    List<Symbol> symbols = new ArrayList<>();
    for (ClauseSection section : ClauseSection.of(snapshot.reading(), Block.of(snapshot))) {
      Span span = section.span();
      symbols.addAll(takeWhile(statements, next -> next.span().start() < span.start()));
      List<Symbol> children = takeWhile(statements, next -> next.span().start() < span.end());
      if (!children.isEmpty()) {
        String title = Outline.label(section.title().in(snapshot.text()));
        String detail = HumanNumbers.count(section.clauses(), "rule");
        symbols.add(
            new Symbol(Symbol.Kind.SECTION, title, detail, span, section.title(), children));
      }
    }
    symbols.addAll(statements);
    return symbols;
  }

  private static Deque<Symbol> statements(LogicText source) {
    Deque<Symbol> variables = new ArrayDeque<>();
    for (Occurrence name : source.occurrences()) {
      if (name.role() == Occurrence.Role.VARIABLE && name.isDefinition()) {
        String label = Outline.label(name.name()) + (name.indices() > 0 ? "[…]" : "");
        variables.add(
            new Symbol(Symbol.Kind.VARIABLE, label, "", name.span(), name.span(), List.of()));
      }
    }
    Deque<Symbol> symbols = new ArrayDeque<>();
    for (Statement statement : source.statements().stream().limit(MOST_STATEMENTS).toList()) {
      Span span = statement.span();
      takeWhile(variables, next -> next.span().start() < span.start());
      List<Symbol> children = takeWhile(variables, next -> next.span().start() < span.end());
      if (statement.content() instanceof Statement.Let let) {
        String value = Outline.label(let.value().span().in(source.text()));
        symbols.add(
            new Symbol(
                Symbol.Kind.CONSTANT, let.name().text(), value, span, let.name().span(), children));
      } else {
        String label = Outline.label(span.in(source.text()));
        symbols.add(new Symbol(Symbol.Kind.RULE, label, "", span, span, children));
      }
    }
    return symbols;
  }

  private static List<Symbol> takeWhile(Deque<Symbol> queue, Predicate<Symbol> fits) {
    List<Symbol> taken = new ArrayList<>();
    while (!queue.isEmpty() && fits.test(queue.getFirst())) {
      taken.add(queue.removeFirst());
    }
    return taken;
  }
}
