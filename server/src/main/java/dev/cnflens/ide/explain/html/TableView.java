package dev.cnflens.ide.explain.html;

import static dev.cnflens.ide.numbers.HumanNumbers.count;

import dev.cnflens.formula.Clause;
import dev.cnflens.ide.explain.steps.ReportNotation;
import dev.cnflens.ide.explain.steps.TableSection;
import dev.cnflens.methods.table.Comparison;
import dev.cnflens.methods.table.TableStep;
import java.util.List;

/** The table's steps, one row a clause, under the plot of the models left. */
final class TableView {
  private static final int MOST_PATTERNS = 12;
  private static final int MOST_STEPS_UNFOLDED = 12;

  private final ClauseMarks marks;
  private final ReportNotation notation;
  private final TableSection section;

  TableView(ClauseMarks marks, TableSection section) {
    this.marks = marks;
    this.notation = marks.notation();
    this.section = section;
  }

  List<Element> render() {
    if (section.steps().isEmpty()) {
      return List.of();
    }
    Element head =
        new Element("tr")
            .add(
                new Element("th")
                    .attribute("colspan", "2")
                    .text("Clause, the rows that it meets, and what it adds"),
                new Element("th", "number").text("Excludes"),
                new Element("th", "number").text("Models left"));
    Element body = new Element("tbody");
    section.steps().forEach(step -> body.add(row(step)));
    Element table = new Element("table", "steps").add(new Element("thead").add(head), body);
    return List.of(
        new FallPlot(marks, section.steps()).render(), new Element("div", "scroll").add(table));
  }

  private Element row(TableStep step) {
    return marks
        .element("tr", "step", step.clause())
        .add(
            new Element("td", "label")
                .add(
                    Element.span("chip", ReportNotation.label(step.clause())),
                    new Element("div", "line").text("line " + notation.line(step.clause()))),
            new Element("td").add(clause(step), meetings(step), added(step)),
            new Element("td", "number").text(count(step.excluded())),
            new Element("td", "number left").text(count(step.modelsLeft())));
  }

  private Element added(TableStep step) {
    Element added = new Element("div", "added");
    return step.added().isEmpty()
        ? added.text("adds nothing")
        : patterns(added.text("adds "), step.added());
  }

  private Element clause(TableStep step) {
    Element clause = new Element("div", "clause");
    section.pattern(step).ifPresent(pattern -> clause.add(pattern(pattern)).text(" "));
    return clause.add(Element.span("logic", notation.disjunction(step.clause())));
  }

  private Element meetings(TableStep step) {
    Element tally = new Element(step.comparisons().isEmpty() ? "div" : "summary", "tally");
    section.skipReason(step).ifPresent(tally::text);
    addTally(tally, "Ind", step.tally().ind());
    addTally(tally, "Sub", step.tally().sub());
    addTally(tally, "Gen", step.tally().gen());
    if (step.comparisons().isEmpty()) {
      return tally;
    }
    Element details = new Element("details").attribute("id", "step-" + step.clause()).add(tally);
    if (section.steps().size() <= MOST_STEPS_UNFOLDED) {
      details.attribute("open", "");
    }
    step.comparisons().forEach(comparison -> details.add(comparison(comparison)));
    if (TableSection.unlisted(step) > 0) {
      details.add(
          new Element("div", "meeting").text("and " + TableSection.unlisted(step) + " more"));
    }
    return details;
  }

  private static void addTally(Element tally, String operation, long times) {
    if (times > 0) {
      tally.add(Element.span("operation", operation + " ×" + times)).text(" ");
    }
  }

  private Element comparison(Comparison comparison) {
    Element line =
        new Element("div", "meeting")
            .text(TableSection.operation(comparison) + ": ")
            .add(pattern(comparison.piece()))
            .text(" " + TableSection.verb(comparison) + " ")
            .add(pattern(comparison.row()))
            .text(" ")
            .add(marks.chip(comparison.rowSource()));
    return comparison.pieces().isEmpty()
        ? line
        : patterns(line.text(" into "), comparison.pieces());
  }

  private Element patterns(Element parent, List<Clause> patterns) {
    patterns.stream().limit(MOST_PATTERNS).forEach(clause -> parent.add(pattern(clause)).text(" "));
    if (patterns.size() > MOST_PATTERNS) {
      parent.add(Element.span("quiet", "and " + (patterns.size() - MOST_PATTERNS) + " more"));
    }
    return parent;
  }

  private Element pattern(Clause clause) {
    return new Element("code").text(notation.pattern(clause));
  }
}
