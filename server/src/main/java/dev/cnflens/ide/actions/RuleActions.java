package dev.cnflens.ide.actions;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.ide.findings.Fix;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.ide.rules.RuleClauses;
import dev.cnflens.ide.rules.RuleEdits;
import dev.cnflens.ide.rules.RuleSheet;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.rule.TypedRule;
import dev.cnflens.syntax.write.Conversion;
import java.util.ArrayList;
import java.util.List;

/** The menu's entries for typed rules: quick fixes for the rule at hand, and one action for all. */
final class RuleActions {
  static final String CONVERT_ALL = "source.convertRules";

  private RuleActions() {}

  static List<Action> at(ParseResult reading, Span selection) {
    if (reading.rules().isEmpty()) {
      return List.of();
    }
    RuleSheet sheet = RuleSheet.of(reading);
    List<Action> actions = new ArrayList<>();
    List<TypedRule> here = sheet.touching(selection);
    if (!here.isEmpty()) {
      actions.add(quickFix(sheet, here.get(0)));
    }
    boolean isOnRule = reading.rules().lines().stream().anyMatch(selection::touches);
    if (isOnRule && Conversion.obstacle(reading, Format.LOGIC).isEmpty()) {
      actions.add(new Action.Convert(Format.LOGIC));
    }
    if (!sheet.rules().isEmpty()) {
      actions.add(convertAll(sheet, !here.isEmpty() && sheet.rules().size() > 1));
    }
    return actions;
  }

  /** The action that a user asks for by its kind. */
  static Action convertAll(ParseResult reading) {
    RuleSheet sheet = RuleSheet.of(reading);
    if (sheet.rules().isEmpty()) {
      throw new RewriteRefused(
          !reading.format().listsClauses()
              ? "A logic file counts as it stands. \"Convert to DIMACS\" writes its clauses."
              : reading.rules().isEmpty()
                  ? "There is no rule here. Type one on a line of its own, such as a -> b & !c."
                  : "The rule has an error. Correct that first.");
    }
    return convertAll(sheet, /* fixesHere= */ false);
  }

  private static Action convertAll(RuleSheet sheet, boolean fixesHere) {
    return new Action.Deferred(
        "Replace all rules by their clauses"
            + RuleClauses.withNew(sheet.unknownNames(sheet.rules())),
        CONVERT_ALL,
        fixesHere,
        budget -> RuleEdits.of(RuleClauses.of(sheet, sheet.rules(), budget)));
  }

  /** A fix that is refused stays in the menu, so that choosing it tells the reason. */
  private static Action quickFix(RuleSheet sheet, TypedRule rule) {
    try {
      RuleClauses converted = RuleClauses.of(sheet, List.of(rule), Budget.unlimited());
      List<Edit> edits = RuleEdits.of(converted);
      String clauses =
          converted.clauseCount() == 0
              ? "a comment, since it always holds"
              : "its " + Wording.count(converted.clauseCount(), "clause");
      String title =
          "Replace the rule by " + clauses + RuleClauses.withNew(converted.newNames().values());
      return new Action.QuickFix(
          new Fix(title, edits, findingOn(rule, sheet), !mayHaveSlip(rule, sheet)));
    } catch (RewriteRefused refused) {
      return new Action.Deferred(
          "Replace the rule by its clauses",
          Actions.QUICK_FIX,
          false,
          budget -> {
            throw refused;
          });
    }
  }

  /** Then the user has to choose between the other name and a new variable. */
  private static boolean mayHaveSlip(TypedRule rule, RuleSheet sheet) {
    return sheet.reading().problems().stream()
        .anyMatch(p -> p.kind() == ParseProblem.Kind.SIMILAR_NAME && p.span().touches(rule.span()));
  }

  private static Finding findingOn(TypedRule rule, RuleSheet sheet) {
    return sheet.reading().problems().stream()
        .filter(problem -> problem.kind().isError() && problem.span().equals(rule.span()))
        .map(Finding::of)
        .findFirst()
        .orElseThrow();
  }
}
