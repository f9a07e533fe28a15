package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.ide.rules.Correction;
import dev.cnflens.ide.rules.RuleClauses;
import dev.cnflens.ide.rules.RuleEdits;
import dev.cnflens.ide.rules.RuleSheet;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.read.FormulaReader;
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
    if (!file.snapshot().reading().format().listsClauses()) {
      file.countable();
      file.warnOfReading(console);
      return file;
    }
    ParseResult reading =
        FormulaReader.readRules(
            file.snapshot().text(), file.snapshot().reading().format(), Budget.unlimited());
    Snapshot typed = Snapshot.of(reading);
    if (reading.rules().isEmpty()) {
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
    for (Correction near : Correction.of(sheet, sheet.rules())) {
      console.warn(
          file.name()
              + ": warning: "
              + Wording.quote(near.typed())
              + " becomes a new variable, but may be meant as "
              + Wording.quote(near.spelling())
              + ".");
    }
    try {
      List<Edit> edits =
          RuleEdits.of(RuleClauses.of(sheet, sheet.rules(), List.of(), Budget.unlimited()));
      Snapshot result = Snapshot.of(Edit.apply(reading.text(), edits), reading.format());
      return new FormulaFile(file.name(), file.compression(), file.decoded(), result);
    } catch (RewriteRefused refused) {
      throw UnreadableInput.because(file.name(), String.valueOf(refused.getMessage()));
    }
  }
}
