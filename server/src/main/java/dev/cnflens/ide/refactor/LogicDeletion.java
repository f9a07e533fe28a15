package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.logic.Occurrence;
import dev.cnflens.syntax.rule.Statement;
import dev.cnflens.syntax.rule.Syntax;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Deletes variables of a logic file: from its {@code var}, {@code show} and {@code weight} lines,
 * and from its rules, where {@code true} or {@code false} takes their place.
 */
final class LogicDeletion {
  private LogicDeletion() {}

  static VariableDeletion of(
      ParseResult reading, BitSet variables, DeletionMode mode, Budget budget) {
    LogicText logic = LogicText.of(reading.text(), budget);
    List<Span> places = places(reading, logic, variables);
    List<Edit> edits = new ArrayList<>();
    int next = 0;
    for (Statement statement : logic.statements()) {
      int first = next;
      while (next < places.size() && places.get(next).start() < statement.span().end()) {
        next++;
      }
      if (next > first) {
        edits.addAll(edit(reading.text(), statement, places.subList(first, next), mode));
      }
    }
    VariableDeletion result = VariableDeletion.applying(reading, edits, List.of(), budget);
    ParseResult after = result.after();
    if (!after.isCountable()
        || after.formula().ownVariables()
            != reading.formula().ownVariables() - variables.cardinality()) {
      throw new RewriteRefused("The other variables would not stay as they are.");
    }
    if (after.question().map(q -> q.type().isProjected()).orElse(false)
        != reading.question().orElseThrow().type().isProjected()) {
      throw new RewriteRefused("No shown variable would be left.");
    }
    return result;
  }

  /** In text order. */
  private static List<Span> places(ParseResult reading, LogicText logic, BitSet variables) {
    Set<String> names = new HashSet<>();
    variables.stream().forEach(variable -> names.add(reading.names().name(variable).orElseThrow()));
    List<Occurrence> found =
        logic.occurrences().stream()
            .filter(o -> o.role() == Occurrence.Role.VARIABLE && o.indices() == 0)
            .filter(o -> names.contains(o.name()))
            .toList();
    found.forEach(occurrence -> names.remove(occurrence.name()));
    if (!names.isEmpty()) {
      throw new RewriteRefused(
          Wording.quote(names.iterator().next())
              + " has indices, so a rule may stand for others too. Change the loops that make it.");
    }
    return found.stream().map(Occurrence::span).toList();
  }

  private static List<Edit> edit(
      String text, Statement statement, List<Span> places, DeletionMode mode) {
    if (statement.content() instanceof Statement.Require) {
      if (mode == DeletionMode.FORGET) {
        throw new RewriteRefused("Rules have no word for that; a show line can leave it out.");
      }
      return places.stream()
          .map(p -> new Edit(p, mode == DeletionMode.TRUE ? "true" : "false"))
          .toList();
    }
    List<Span> parts = statement.content().parts().stream().map(Syntax::span).toList();
    List<Edit> edits = new ArrayList<>();
    boolean anyStays = false;
    for (int i = 0; i < parts.size(); i++) {
      Span part = parts.get(i);
      if (places.stream().noneMatch(place -> place.start() == part.start())) {
        anyStays = true;
      } else if (anyStays) {
        edits.add(Edit.delete(parts.get(i - 1).end(), part.end()));
      } else if (i + 1 < parts.size()) {
        edits.add(Edit.delete(part.start(), parts.get(i + 1).start()));
      }
    }
    return anyStays ? edits : List.of(Erasure.of(text, statement.span()));
  }
}
