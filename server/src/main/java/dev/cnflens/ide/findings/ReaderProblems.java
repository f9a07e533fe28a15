package dev.cnflens.ide.findings;

import dev.cnflens.syntax.Problem;
import dev.cnflens.syntax.Reading;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.StandardForm;
import java.util.ArrayList;
import java.util.List;

/** The reader's problems of one kind. */
final class ReaderProblems extends ListRule<Problem> {
  private final Reading reading;

  private ReaderProblems(Reading reading, Problem.Kind kind) {
    super(Code.of(kind), reading.problems().stream().filter(p -> p.kind() == kind).toList());
    this.reading = reading;
  }

  static List<Rule> of(Reading reading) {
    List<Rule> rules = new ArrayList<>();
    for (Problem.Kind kind : Problem.Kind.values()) {
      rules.add(new ReaderProblems(reading, kind));
    }
    return rules;
  }

  @Override
  Span span(Problem problem) {
    return problem.span();
  }

  @Override
  String message(Problem problem) {
    return problem.message();
  }

  /** One deviation's fix mends all, since a solver refuses the file as long as any is left. */
  @Override
  List<Fix> fixesFor(Problem problem) {
    Problem.Repair repair = problem.repair();
    boolean nonstandard = problem.kind() == Problem.Kind.NONSTANDARD;
    if (repair == null || (nonstandard && !reading.isCountable())) {
      return List.of();
    }
    return List.of(
        new Fix(
            repair.title(),
            nonstandard ? StandardForm.edits(reading) : repair.edits().get(),
            finding(problem),
            true));
  }
}
