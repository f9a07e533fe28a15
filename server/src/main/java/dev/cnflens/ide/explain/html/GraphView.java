package dev.cnflens.ide.explain.html;

import static dev.cnflens.ide.numbers.HumanNumbers.count;

import dev.cnflens.ide.explain.html.GraphLayout.Point;
import dev.cnflens.ide.explain.steps.GraphPart;
import dev.cnflens.ide.explain.steps.GraphSection;
import dev.cnflens.ide.explain.steps.ReportNotation;
import dev.cnflens.methods.tree.Charge;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The constraint graph, one picture a component. A clause sits between its variables. */
final class GraphView {
  private static final int LABEL_HEAD = 5;
  private static final int LABEL_TAIL = 8;
  private static final double LETTER_WIDTH = 7;
  private static final double VERTEX_HEIGHT = 26;
  private static final double CHIP_HEIGHT = 17;
  private static final double MARGIN = 36;

  /** A wider picture scrolls, since shrinking it to the page would make it illegible. */
  private static final double WIDEST_SHRUNK = 900;

  private final ClauseMarks marks;
  private final ReportNotation notation;
  private final GraphSection section;

  GraphView(ClauseMarks marks, GraphSection section) {
    this.marks = marks;
    this.notation = marks.notation();
    this.section = section;
  }

  List<Element> render() {
    List<Element> elements = new ArrayList<>();
    section
        .pictureNotice()
        .ifPresent(n -> elements.add(new Element("p", "conclusion partial").text(n)));
    if (!section.drawn().isEmpty()) {
      Element pictures = new Element("div", "components");
      section.drawn().forEach(part -> pictures.add(figure(part)));
      elements.add(pictures);
      elements.add(new Element("p", "quiet").text("A dashed line leads to a negated variable."));
    }
    return elements;
  }

  private Element figure(GraphPart part) {
    List<Charge> charges =
        section.charges().stream().filter(c -> part.variables().contains(c.variable())).toList();
    double labelWidth =
        Stream.concat(
                part.variables().stream().map(this::label),
                charges.stream().map(GraphSection::pair))
            .mapToDouble(GraphView::width)
            .max()
            .orElseThrow();
    GraphLayout layout =
        isFullyCharged(part, charges)
            ? GraphLayout.ofTree(notation.formula(), part, charges, labelWidth)
            : GraphLayout.byForces(notation.formula(), part, v -> width(label(v)));
    Element svg = canvas(layout, labelWidth);
    part.clauses().forEach(clause -> svg.add(lines(layout, clause)));
    part.clauses().forEach(clause -> svg.add(chip(layout.clause(clause), clause)));
    part.variables().forEach(variable -> svg.add(vertex(layout.variable(variable), variable)));
    for (Charge charge : charges) {
      Point vertex = layout.variable(charge.variable());
      svg.add(
          text(
              new Point(vertex.x(), vertex.y() + VERTEX_HEIGHT - 2),
              "charge",
              GraphSection.pair(charge)));
    }
    return new Element("figure", "component")
        .add(
            new Element("div", "scroll").add(svg),
            new Element("figcaption").text(caption(part, charges)));
  }

  private static boolean isFullyCharged(GraphPart part, List<Charge> charges) {
    return charges.size() == part.variables().size();
  }

  private String caption(GraphPart part, List<Charge> charges) {
    String size =
        count(part.variables().size(), "variable") + ", " + count(part.clauses().size(), "clause");
    if (!isFullyCharged(part, charges)) {
      return size;
    }
    Charge root = charges.get(charges.size() - 1);
    return size + ": #FAL " + count(root.falsifying()) + ", #SAT " + count(root.models());
  }

  private static Element canvas(GraphLayout layout, double labelWidth) {
    Point from = layout.topLeft();
    Point to = layout.bottomRight();
    long side = Math.round(labelWidth / 2 + 10);
    long width = Math.round(to.x() - from.x()) + 2 * side;
    long height = Math.round(to.y() - from.y() + 2 * MARGIN);
    long left = Math.round(from.x()) - side;
    long top = Math.round(from.y() - MARGIN);
    return new Element("svg", width > WIDEST_SHRUNK ? "graph" : "graph shrinks")
        .attribute("viewBox", left + " " + top + " " + width + " " + height)
        .attribute("width", Long.toString(width))
        .attribute("role", "img")
        .attribute("aria-label", "A component of the constraint graph");
  }

  private Element lines(GraphLayout layout, int clause) {
    Element lines = marks.element("g", isObstacle(clause) ? "edge obstacle" : "edge", clause);
    Point from = layout.clause(clause);
    for (int literal : notation.formula().clause(clause).toArray()) {
      Point to = layout.variable(Math.abs(literal));
      lines.add(
          new Element("line", literal > 0 ? "positive" : "negative")
              .attribute("x1", from.x())
              .attribute("y1", from.y())
              .attribute("x2", to.x())
              .attribute("y2", to.y()));
    }
    return lines;
  }

  private boolean isObstacle(int clause) {
    return section.obstacle().filter(obstacle -> obstacle.clause() == clause).isPresent();
  }

  private Element chip(Point centre, int clause) {
    String label = ReportNotation.label(clause);
    return marks
        .element("g", isObstacle(clause) ? "junction obstacle" : "junction", clause)
        .add(
            new Element("title").text(marks.tooltip(clause)),
            box(centre, width(label) - 6, CHIP_HEIGHT).attribute("rx", "4"),
            text(centre, "label", label));
  }

  private Element vertex(Point centre, int variable) {
    String label = label(variable);
    return new Element("g", "vertex")
        .add(
            new Element("title").text(variable + ": " + notation.variable(variable)),
            box(centre, width(label), VERTEX_HEIGHT).attribute("rx", VERTEX_HEIGHT / 2),
            text(centre, "label", label));
  }

  /** Long names tend to differ at their ends, so the middle goes. */
  private String label(int variable) {
    int[] name = notation.variable(variable).codePoints().toArray();
    return name.length <= LABEL_HEAD + 1 + LABEL_TAIL
        ? new String(name, 0, name.length)
        : new String(name, 0, LABEL_HEAD)
            + "…"
            + new String(name, name.length - LABEL_TAIL, LABEL_TAIL);
  }

  private static double width(String label) {
    return LETTER_WIDTH * label.length() + 16;
  }

  private static Element box(Point centre, double width, double height) {
    return new Element("rect")
        .attribute("x", centre.x() - width / 2)
        .attribute("y", centre.y() - height / 2)
        .attribute("width", width)
        .attribute("height", height);
  }

  private static Element text(Point centre, String classes, String text) {
    return new Element("text", classes)
        .attribute("x", centre.x())
        .attribute("y", centre.y())
        .text(text);
  }
}
