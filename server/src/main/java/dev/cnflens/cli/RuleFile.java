package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.ide.rules.RuleClauses;
import dev.cnflens.ide.rules.RuleEdits;
import dev.cnflens.ide.rules.RuleSheet;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.rule.RuleFinder;
import dev.cnflens.syntax.rule.TypedRule;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The first half of {@code convert --from rules}: what the editor's action for all rules does. */
final class RuleFile {
  private RuleFile() {}

  /**
   * The file with its rules replaced by their clauses. Its messages are about the lines as typed.
   *
   * @throws UnreadableInput if the file has another error, or a rule is refused
   */
  static FormulaFile converted(FormulaFile file, Console console) {
    Format given = file.snapshot().reading().format();
    ParseResult reading =
        FormulaReader.readRules(
            file.snapshot().text(),
            given.listsClauses() ? given : Format.DIMACS,
            Budget.unlimited());
    Snapshot typed = Snapshot.of(reading);
    boolean isLogic =
        !given.listsClauses()
            && (Format.ofFileName(file.name()).isPresent() || RuleFinder.needsLogicFile(reading));
    if (reading.rules().isEmpty() || isLogic) {
      file.countable();
      file.warnOfReading(console);
      return file;
    }
    RuleSheet sheet = RuleSheet.of(reading);
    Set<Span> rules = sheet.rules().stream().map(TypedRule::span).collect(Collectors.toSet());
    for (ParseProblem problem : reading.problems()) {
      Diagnostic diagnostic = Diagnostic.of(file.name(), typed.lines(), Finding.of(problem));
      if (!problem.kind().isError()) {
        console.warn(diagnostic.toLine());
      } else if (!rules.contains(problem.span())) {
        throw UnreadableInput.at(diagnostic);
      }
    }
    try {
      List<Edit> edits = RuleEdits.of(RuleClauses.of(sheet, sheet.rules(), Budget.unlimited()));
      Snapshot result = Snapshot.of(Edit.apply(reading.text(), edits), reading.format());
      return new FormulaFile(file.name(), file.compression(), file.decoded(), result);
    } catch (RewriteRefused refused) {
      throw UnreadableInput.because(file.name(), String.valueOf(refused.getMessage()));
    }
  }
}
