package dev.cnflens.ide.explain.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cnflens.ide.explain.steps.CountStory;
import dev.cnflens.ide.explain.steps.Explanation;
import dev.cnflens.ide.explain.steps.KarnaughMap;
import dev.cnflens.ide.explain.steps.OverviewTable;
import dev.cnflens.ide.explain.steps.ReportNotation;
import dev.cnflens.ide.explain.steps.Section;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The page around the sections. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      """;

  private final ReportNotation notation;
  private final Element main = new Element("main");

  private HtmlReport(ReportNotation notation) {
    this.notation = notation;
  }

  public static String render(Explanation explanation, Optional<String> fileName) {
    String title = "The count" + fileName.map(name -> " of " + name).orElse("") + ", step by step";
    ClauseMarks marks = new ClauseMarks(explanation.notation());
    HtmlReport page = new HtmlReport(explanation.notation());
    page.header(title, explanation);
    page.story(explanation.story());
    explanation.overviewTables().forEach(page::overview);
    explanation.table().ifPresent(s -> page.section("table", s, new TableView(marks, s).render()));
    explanation.karnaugh().ifPresent(map -> page.karnaugh(map, marks));
    explanation.degree().ifPresent(s -> page.section("degree", s, DegreeView.render(marks, s)));
    explanation.graph().ifPresent(s -> page.section("graph", s, new GraphView(marks, s).render()));
    return page(title, page.main);
  }

  /** A whole page in the style of all reports, which needs no other file. */
  public static String page(String title, Element main) {
    return HEAD
        + new Element("title").text(title)
        + "\n<style>\n"
        + styleSheet()
        + "</style>\n</head>\n<body>"
        + main
        + "</body>\n</html>\n";
  }

  private void header(String title, Explanation explanation) {
    Element figures = new Element("div", "figures");
    for (Explanation.Figure figure : explanation.figures()) {
      figures.add(
          new Element("div")
              .add(Element.span("name", figure.name()))
              .text(" ")
              .add(new Element("strong").text(figure.value())));
    }
    main.add(
        new Element("header")
            .add(
                new Element("h1").text(title),
                new Element("p", "quiet").text(explanation.preface()),
                figures));
  }

  private void story(List<CountStory.Paragraph> story) {
    if (!story.isEmpty()) {
      Element details =
          details("story", CountStory.TITLE, "A million steps take some milliseconds.");
      for (CountStory.Paragraph paragraph : story) {
        details.add(
            new Element("p")
                .add(new Element("strong").text(paragraph.heading() + "."))
                .text(" " + paragraph.text()));
      }
      main.add(details);
    }
  }

  private void overview(OverviewTable table) {
    main.add(
        details(table.id(), table.title(), table.introduction())
            .add(OverviewView.render(table, notation)));
  }

  /** The conclusion goes above the steps, since those may fill many screens. */
  private void section(String id, Section section, List<Element> steps) {
    Element details = details(id, section.title(), section.introduction(notation));
    details.add(
        new Element("p", section.isComplete() ? "conclusion" : "conclusion partial")
            .text(section.conclusion(notation)));
    steps.forEach(details::add);
    main.add(details);
  }

  private void karnaugh(KarnaughMap map, ClauseMarks marks) {
    String introduction = KarnaughMap.INTRODUCTION + " " + map.axes(notation);
    main.add(
        details("karnaugh", KarnaughMap.TITLE, introduction).add(KarnaughView.render(marks, map)));
  }

  private static Element details(String id, String title, String introduction) {
    return new Element("details", "section")
        .attribute("id", id)
        .attribute("open", "")
        .add(
            new Element("summary").add(new Element("h2").text(title)),
            new Element("p", "quiet").text(introduction));
  }

  private static String styleSheet() {
    try (InputStream css = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
