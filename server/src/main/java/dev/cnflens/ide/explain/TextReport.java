package dev.cnflens.ide.explain;

import static dev.cnflens.ide.numbers.HumanNumbers.count;

import dev.cnflens.formula.Clause;
import dev.cnflens.ide.explain.steps.CountStory;
import dev.cnflens.ide.explain.steps.DegreeSection;
import dev.cnflens.ide.explain.steps.Derivation;
import dev.cnflens.ide.explain.steps.Explanation;
import dev.cnflens.ide.explain.steps.GraphSection;
import dev.cnflens.ide.explain.steps.KarnaughMap;
import dev.cnflens.ide.explain.steps.OverviewTable;
import dev.cnflens.ide.explain.steps.ReportNotation;
import dev.cnflens.ide.explain.steps.Section;
import dev.cnflens.ide.explain.steps.TableSection;
import dev.cnflens.methods.table.Comparison;
import dev.cnflens.methods.table.TableStep;
import dev.cnflens.methods.tree.Charge;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The report for a terminal. */
final class TextReport {
  private static final int PROSE_WIDTH = 80;
  private static final int CLAUSES_PER_CELL = 3;

  private final ReportNotation notation;
  private final StringBuilder text = new StringBuilder();

  private TextReport(ReportNotation notation) {
    this.notation = notation;
  }

  static String render(Explanation explanation) {
    TextReport report = new TextReport(explanation.notation());
    report.prose(explanation.preface());
    explanation.figures().forEach(figure -> report.line(figure.name() + " " + figure.value()));
    report.story(explanation.story());
    explanation.overviewTables().forEach(report::overview);
    explanation.table().ifPresent(table -> report.section(table, () -> report.table(table)));
    explanation.karnaugh().ifPresent(report::karnaugh);
    explanation.degree().ifPresent(degree -> report.section(degree, () -> report.degree(degree)));
    explanation.graph().ifPresent(graph -> report.section(graph, () -> report.graph(graph)));
    return report.text.toString();
  }

  private void story(List<CountStory.Paragraph> story) {
    if (!story.isEmpty()) {
      line("\n" + CountStory.TITLE + "\n" + "=".repeat(CountStory.TITLE.length()));
      story.forEach(paragraph -> prose(paragraph.heading() + ". " + paragraph.text()));
    }
  }

  private void overview(OverviewTable table) {
    heading(table.title(), table.introduction());
    List<List<String>> rows = new ArrayList<>(List.of(table.heads()));
    table.rows().forEach(row -> rows.add(row.cells()));
    columns(rows);
  }

  private void section(Section section, Runnable steps) {
    heading(section.title(), section.introduction(notation));
    int before = text.length();
    steps.run();
    if (text.length() > before) {
      line("");
    }
    prose(section.conclusion(notation));
  }

  private void heading(String title, String introduction) {
    line("\n" + title + "\n" + "=".repeat(title.length()));
    prose(introduction);
    line("");
  }

  private void table(TableSection table) {
    for (TableStep step : table.steps()) {
      String pattern =
          table.pattern(step).map(clause -> notation.pattern(clause) + "  ").orElse("");
      line(notation.place(step.clause()) + "  " + pattern + notation.disjunction(step.clause()));
      table.skipReason(step).ifPresent(reason -> line("  " + reason));
      comparisons(step);
      line("  adds " + (step.added().isEmpty() ? "nothing" : patterns(step.added())));
      line("  excludes " + count(step.excluded()) + ", leaves " + count(step.modelsLeft()));
    }
    table
        .rows()
        .filter(rows -> !rows.isEmpty())
        .ifPresent(
            rows -> line("\nTable: " + patterns(rows.stream().map(r -> r.clause()).toList())));
  }

  private void comparisons(TableStep step) {
    if (step.tally().ind() > 0) {
      line("  Ind ×" + step.tally().ind());
    }
    for (Comparison comparison : step.comparisons()) {
      line(
          ("  " + TableSection.operation(comparison) + ": ")
              + (notation.pattern(comparison.piece()) + " " + TableSection.verb(comparison) + " ")
              + (notation.pattern(comparison.row())
                  + " of "
                  + ReportNotation.label(comparison.rowSource()))
              + (comparison.pieces().isEmpty() ? "" : " into " + patterns(comparison.pieces())));
    }
    if (TableSection.unlisted(step) > 0) {
      line("  and " + TableSection.unlisted(step) + " more of Sub and Gen");
    }
  }

  private String patterns(List<Clause> patterns) {
    return patterns.stream().map(notation::pattern).collect(Collectors.joining(" "));
  }

  private void degree(DegreeSection degree) {
    degree.derivation(notation).ifPresent(root -> derivation(root, ""));
  }

  private void derivation(Derivation step, String indent) {
    String working = step.working().isEmpty() ? "" : String.join(" ", step.working()) + " = ";
    String clause =
        step.clause().isPresent() ? ", " + notation.place(step.clause().getAsInt()) : "";
    line(
        indent + step.subject() + " = " + working + step.result() + "   " + step.remark() + clause);
    step.parts().forEach(part -> derivation(part, indent + "  "));
  }

  private void graph(GraphSection graph) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("vertex", "parent", "size", "charge"));
    for (Charge charge : graph.charges()) {
      rows.add(
          List.of(
              notation.variable(charge.variable()),
              charge.parent().isPresent() ? notation.variable(charge.parent().getAsInt()) : "root",
              Integer.toString(charge.size()),
              GraphSection.pair(charge)));
    }
    if (rows.size() > 1) {
      columns(rows);
    }
  }

  private void karnaugh(KarnaughMap map) {
    heading(KarnaughMap.TITLE, KarnaughMap.INTRODUCTION + " " + map.axes(notation));
    List<List<String>> rows = new ArrayList<>();
    rows.add(headed("", map.columnHeads()));
    for (int row = 0; row < map.rows().size(); row++) {
      List<String> cells = map.rows().get(row).stream().map(TextReport::cell).toList();
      rows.add(headed(map.rowHeads().get(row), cells));
    }
    columns(rows);
  }

  private static String cell(KarnaughMap.Cell cell) {
    List<Integer> clauses = cell.excludedBy();
    if (clauses.isEmpty()) {
      return "✓";
    }
    return clauses.stream()
            .limit(CLAUSES_PER_CELL)
            .map(ReportNotation::label)
            .collect(Collectors.joining(","))
        + (clauses.size() > CLAUSES_PER_CELL ? ",…" : "");
  }

  private static List<String> headed(String head, List<String> cells) {
    List<String> row = new ArrayList<>(cells);
    row.add(0, head);
    return row;
  }

  private void columns(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        cells
            .append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length() + 2));
      }
      line(cells.toString().stripTrailing());
    }
  }

  private void prose(String paragraph) {
    String rest = paragraph;
    while (rest.length() > PROSE_WIDTH && rest.lastIndexOf(' ', PROSE_WIDTH) > 0) {
      int end = rest.lastIndexOf(' ', PROSE_WIDTH);
      line(rest.substring(0, end));
      rest = rest.substring(end + 1);
    }
    line(rest);
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
