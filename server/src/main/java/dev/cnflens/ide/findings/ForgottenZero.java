package dev.cnflens.ide.findings;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.HeaderEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line that may have lost its 0, so that its clause runs on into the next. Each item is the
 * line's last literal. Inserting the 0 changes the models, so fix-all never does it.
 */
final class ForgottenZero extends ListRule<Span> {
  private final Snapshot snapshot;
  private final ParseResult reading;

  ForgottenZero(Snapshot snapshot) {
    super(
        isLikely(snapshot.reading()) ? Code.HEADER : Code.WRAPPED_CLAUSE,
        snapshot.reading().suspectLines());
    this.snapshot = snapshot;
    reading = snapshot.reading();
  }

  /** Whether there are suspect lines, and no header says that the clauses are as many as meant. */
  static boolean isLikely(ParseResult reading) {
    return !reading.suspectLines().isEmpty() && !declaresItsClauses(reading);
  }

  private static boolean declaresItsClauses(ParseResult reading) {
    return reading
        .header()
        .filter(h -> h.clauses() == reading.formula().constraints().count())
        .isPresent();
  }

  @Override
  Span span(Span lastLiteral) {
    LineIndex lines = snapshot.lines();
    int lineStart = lines.lineStart(lines.line(lastLiteral.start()));
    return new Span(Math.max(lineStart, clause(lastLiteral).start()), lastLiteral.end());
  }

  @Override
  String message(Span lastLiteral) {
    String cause =
        endsFile(lastLiteral)
            ? "This line lacks its closing 0, so the file may be cut off."
            : "This line may lack its closing 0: its clause runs on into the next line.";
    return reading.lacksClauses() ? cause + " " + WrongHeader.clauseMismatch(reading) : cause;
  }

  @Override
  List<Fix> fixesFor(Span lastLiteral) {
    Finding finding = finding(lastLiteral);
    List<Fix> fixes = new ArrayList<>();
    fixes.add(
        new Fix("Insert the 0", insertions(List.of(lastLiteral)), finding, isLikely(reading)));
    List<Span> all = reading.suspectLines();
    if (all.size() > 1 && !allWouldBeTooMany()) {
      fixes.add(
          new Fix("Insert the 0 on all " + all.size() + " lines", insertions(all), finding, false));
    }
    if (!reading.mayLackZeros()) {
      joining(lastLiteral)
          .ifPresent(
              edit ->
                  fixes.add(
                      new Fix("Join the lines: it is one clause", List.of(edit), finding, false)));
    }
    return fixes;
  }

  /** A header that was right stays right. */
  private List<Edit> insertions(List<Span> lastLiterals) {
    List<Edit> edits = new ArrayList<>();
    lastLiterals.forEach(literal -> edits.add(Edit.insert(literal.end(), " 0")));
    if (declaresItsClauses(reading)) {
      edits.addAll(
          HeaderEdits.declaring(
              reading, (long) reading.formula().constraints().count() + edits.size()));
    }
    return edits;
  }

  /** There is none if a comment stands between the two lines' literals. */
  private Optional<Edit> joining(Span lastLiteral) {
    int clause = reading.spans().constraintAt(lastLiteral.start());
    int position = reading.spans().writtenLiteralAt(clause, lastLiteral.start());
    Span nextLiteral = reading.spans().writtenLiteral(clause, position + 1);
    Span gap = new Span(/* start= */ lastLiteral.end(), /* end= */ nextLiteral.start());
    return gap.in(reading.text()).isBlank() ? Optional.of(new Edit(gap, " ")) : Optional.empty();
  }

  /** If so, some of the clauses are wrapped on purpose. */
  private boolean allWouldBeTooMany() {
    List<Span> all = reading.suspectLines();
    int gained = all.size() - (endsFile(all.get(all.size() - 1)) ? 1 : 0);
    return reading.lacksClauses()
        && reading.formula().constraints().count() + gained
            > reading.header().orElseThrow().clauses();
  }

  private boolean endsFile(Span lastLiteral) {
    return clause(lastLiteral).end() == lastLiteral.end();
  }

  private Span clause(Span literal) {
    return reading.spans().constraint(reading.spans().constraintAt(literal.start()));
  }
}
