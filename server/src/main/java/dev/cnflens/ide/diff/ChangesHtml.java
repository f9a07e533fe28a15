package dev.cnflens.ide.diff;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.explain.html.Element;
import dev.cnflens.ide.explain.html.HtmlReport;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.Span;
import java.util.BitSet;

/** A comparison as a web page, on which a click selects the clause that rejects an example. */
public final class ChangesHtml {
  private static final String TITLE = "What changed";

  private final Changes changes;
  private final ChangesWording wording;

  private ChangesHtml(Changes changes) {
    this.changes = changes;
    wording = new ChangesWording(changes);
  }

  public static String render(Changes changes) {
    ChangesHtml page = new ChangesHtml(changes);
    Element main = new Element("main").add(page.header());
    for (ChangesWording.Fixed fixed : page.wording.newlyFixed()) {
      main.add(
          new Element("section", "section")
              .add(
                  new Element("h2").text(fixed.heading()),
                  new Element("p").add(unbroken(fixed.variables()))));
    }
    for (Changes.Group group : changes.groups()) {
      group.models().example().ifPresent(model -> main.add(page.example(group, model)));
    }
    return HtmlReport.page(TITLE, main);
  }

  private Element header() {
    Element figures = new Element("div", "figures");
    for (Changes.Group group : changes.groups()) {
      String exact = wording.count(group);
      figures.add(
          new Element("div")
              .attribute("title", exact)
              .add(Element.span("name", group.word()))
              .text(" ")
              .add(
                  new Element("strong")
                      .text(group.models().count().map(HumanNumbers::count).orElse(exact))));
    }
    Element header =
        new Element("header")
            .add(
                new Element("h1").text(TITLE),
                new Element(
                        "p", changes.shortfall().isEmpty() ? "conclusion" : "conclusion partial")
                    .add(new Element("strong").text(changes.difference().relation().word()))
                    .text(": " + wording.verdict()),
                figures);
    wording.scope().forEach(sentence -> header.add(new Element("p", "quiet").text(sentence)));
    return header;
  }

  /** The clauses go first, since a model of thousands of variables fills a screen. */
  private Element example(Changes.Group group, BitSet model) {
    Element section =
        new Element("section", "section")
            .add(new Element("h2").text("A " + group.word() + " model"));
    if (!group.rounds().isEmpty()) {
      section.add(new Element("p").text(wording.rejection(group)));
    }
    for (int round : group.rounds()) {
      section.add(
          new Element("p")
              .add(link(group, round))
              .text(" ")
              .add(new Element("code").text(wording.round(group, round))));
    }
    return section.add(
        new Element("p", "quiet").text("The model:"), unbroken(wording.model(model)));
  }

  /** A line break after its minus sign would make a literal read as true. */
  private static Element unbroken(String literals) {
    Element code = new Element("code");
    for (String literal : literals.split("(?<=,) ", -1)) {
      code.add(Element.span("literal", literal)).text(" ");
    }
    return code;
  }

  private Element link(Changes.Group group, int round) {
    Snapshot text = group.rejecter().snapshot();
    Span span = text.reading().spans().constraint(group.constraintOf(round));
    boolean isNew = group.rejecter().equals(changes.matching().after());
    return new Element("span", isNew ? "chip hue4" : "chip hue0")
        .attribute("role", "link")
        .attribute("tabindex", "0")
        .attribute("data-side", isNew ? "new" : "old")
        .attribute(
            "data-line", Integer.toString(text.lineOfConstraint(group.constraintOf(round)) + 1))
        .attribute(
            "data-range",
            position(text.lines(), span.start()) + "-" + position(text.lines(), span.end()))
        .text(wording.line(group, round));
  }

  private static String position(LineIndex lines, int offset) {
    return lines.line(offset) + ":" + lines.column(offset);
  }
}
