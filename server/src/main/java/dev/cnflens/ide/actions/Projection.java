package dev.cnflens.ide.actions;

import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.navigation.Mention;
import dev.cnflens.ide.navigation.Mentions;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** "Count over the selected variables": makes them the file's shown variables, and no others. */
record Projection(Snapshot snapshot, Span selection) {

  boolean applies() {
    return selection.start() < selection.end()
        && snapshot.reading().format().listsClauses()
        && new Mentions(snapshot.reading()).in(selection).iterator().hasNext();
  }

  List<Edit> edits() {
    ParseResult reading = snapshot.reading();
    List<Span> old = reading.directives().show();
    List<Edit> edits = new ArrayList<>();
    edits.add(old.isEmpty() ? insertion() : new Edit(old.get(0), showLine()));
    old.stream().skip(1).forEach(line -> edits.add(Erasure.of(reading.text(), line)));
    reading.directives().determined().forEach(line -> edits.add(Erasure.of(reading.text(), line)));
    reading
        .header()
        .flatMap(Header::shownCount)
        .ifPresent(number -> edits.add(new Edit(number, Long.toString(selected().count()))));
    for (Span line : reading.directives().type()) {
      edits.add(new Edit(line, "c t " + Question.Type.of(isWeighted(), true).code()));
    }
    return edits;
  }

  private boolean isWeighted() {
    ParseResult reading = snapshot.reading();
    return reading
        .question()
        .map(question -> question.type().isWeighted())
        .orElse(!reading.directives().weights().isEmpty());
  }

  private IntStream selected() {
    return new Mentions(snapshot.reading())
        .in(selection)
        .mapToInt(Mention::variable)
        .sorted()
        .distinct();
  }

  /** In the spelling of the line that it replaces, if that is the 2020 competition's. */
  private String showLine() {
    boolean is2020 =
        snapshot.reading().directives().show().stream()
            .anyMatch(line -> snapshot.text().startsWith("vp", line.start()));
    return selected()
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" ", is2020 ? "vp " : "c p show ", " 0"));
  }

  /** Below the header, where counters look for the line; without one, above the clauses. */
  private Edit insertion() {
    ParseResult reading = snapshot.reading();
    LineIndex lines = snapshot.lines();
    if (reading.header().isPresent()) {
      int headerEnd = lines.lineEnd(lines.line(reading.anchor().end()));
      return Edit.insert(headerEnd, reading.lineEnd() + showLine());
    }
    int lineStart = lines.lineStart(lines.line(reading.bodyStart()));
    return Edit.insert(
        Math.max(lineStart, Characters.textStart(reading.text())), showLine() + reading.lineEnd());
  }
}
