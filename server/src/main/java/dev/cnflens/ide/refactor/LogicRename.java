package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.logic.LogicText;
import dev.cnflens.syntax.logic.Occurrence;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Renames a logic file's variable with all its indices, a constant, a symbol or a loop's element.
 */
record LogicRename(ParseResult reading, LogicText logic, Occurrence target) implements Rename {
  static Optional<Rename> at(ParseResult reading, int offset, Budget budget) {
    LogicText logic = LogicText.of(reading.text(), budget);
    if (!logic.problems().isEmpty() && !reading.isCountable()) {
      // A line that cannot be parsed may hold the name.
      throw new RewriteRefused("The text has an error. Correct that first.");
    }
    return logic.at(offset).map(target -> new LogicRename(reading, logic, target));
  }

  @Override
  public Span span() {
    return target.span();
  }

  @Override
  public String name() {
    return target.name();
  }

  @Override
  public List<Edit> edits(String name, Budget budget) {
    boolean isVariable = target.role() == Occurrence.Role.VARIABLE;
    if (isVariable
        && logic.occurrences().stream()
            .anyMatch(o -> o.role() == target.role() && o.name().equals(name))) {
      throw taken(name);
    }
    String spelling = RuleLexer.spell(name, RuleDialect.LOGIC);
    List<Edit> edits = spelling(spelling);
    LogicText after = LogicText.of(Edit.apply(reading.text(), edits), budget);
    if (isVariable && !isParsedAlike(after) && spelling.equals(name)) {
      // A word such as "show" is a name only in quotes.
      edits = spelling('"' + name + '"');
      after = LogicText.of(Edit.apply(reading.text(), edits), budget);
    }
    if (!isParsedAlike(after) || !keepsFormula(after.text(), budget)) {
      boolean isUsed = logic.occurrences().stream().anyMatch(o -> o.name().equals(name));
      throw isUsed || reading.names().find(name).literals().length > 0
          ? taken(name)
          : new RewriteRefused(Wording.quote(name) + " cannot be a name here.");
    }
    return edits;
  }

  private static RewriteRefused taken(String name) {
    return new RewriteRefused("The name " + Wording.quote(name) + " is taken.");
  }

  private List<Edit> spelling(String spelling) {
    return logic.occurrences().stream()
        .filter(occurrence -> occurrence.definition().equals(target.definition()))
        .map(occurrence -> new Edit(occurrence.span(), spelling))
        .toList();
  }

  private boolean isParsedAlike(LogicText after) {
    return after.problems().size() <= logic.problems().size()
        && bindings(after).equals(bindings(logic));
  }

  private boolean keepsFormula(String text, Budget budget) {
    ParseResult after = FormulaReader.read(text, Format.LOGIC, budget);
    return !reading.isCountable()
        || (after.isCountable() && after.formula().equals(reading.formula()));
  }

  /** For each name in text order, a number that it shares with those that mean the same. */
  private static List<Integer> bindings(LogicText logic) {
    Map<Span, Integer> numbers = new HashMap<>();
    logic.occurrences().forEach(name -> numbers.putIfAbsent(name.definition(), numbers.size()));
    return logic.occurrences().stream().map(name -> numbers.get(name.definition())).toList();
  }
}
