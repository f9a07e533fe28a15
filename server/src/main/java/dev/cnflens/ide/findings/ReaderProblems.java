package dev.cnflens.ide.findings;

import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.StandardForm;
import java.util.ArrayList;
import java.util.List;

/** The reader's problems of one kind. */
final class ReaderProblems extends ListRule<ParseProblem> {
  private final ParseResult reading;

  private ReaderProblems(ParseResult reading, ParseProblem.Kind kind) {
    super(Code.of(kind), reading.problems().stream().filter(p -> p.kind() == kind).toList());
    this.reading = reading;
  }

  static List<Rule> of(ParseResult reading) {
    List<Rule> rules = new ArrayList<>();
    for (ParseProblem.Kind kind : ParseProblem.Kind.values()) {
      rules.add(new ReaderProblems(reading, kind));
    }
    return rules;
  }

  @Override
  Span span(ParseProblem problem) {
    return problem.span();
  }

  @Override
  String message(ParseProblem problem) {
    return problem.message();
  }

  /** One deviation's fix mends all, since a solver refuses the file as long as any is left. */
  @Override
  List<Fix> fixesFor(ParseProblem problem) {
    ParseProblem.Repair repair = problem.repair();
    boolean nonstandard = problem.kind() == ParseProblem.Kind.NONSTANDARD;
    if (repair == null || (nonstandard && !reading.isCountable())) {
      return List.of();
    }
    return List.of(
        new Fix(
            repair.title(),
            nonstandard ? StandardForm.edits(reading) : repair.edits().get(),
            finding(problem),
            repair.isEvident()));
  }
}
