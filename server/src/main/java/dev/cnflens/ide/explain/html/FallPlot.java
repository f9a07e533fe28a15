package dev.cnflens.ide.explain.html;

import static dev.cnflens.ide.numbers.HumanNumbers.count;

import dev.cnflens.ide.explain.steps.ReportNotation;
import dev.cnflens.methods.table.TableStep;
import java.math.BigInteger;
import java.util.List;

/** One bar a step: the models left, and on top of them what the step's clause excluded. */
final class FallPlot {
  private static final int WIDTH = 600;
  private static final int TOP = 22;
  private static final int BAR_HEIGHT = 130;
  private static final int BOTTOM = 22;
  private static final int WIDEST_SLOT = 72;
  private static final int NARROWEST_LABELLED_SLOT = 26;
  private static final int LABEL_HEIGHT = 16;
  private static final double DIGIT_WIDTH = 7;

  private final ClauseMarks marks;
  private final List<TableStep> steps;
  private final BigInteger all;
  private final double slot;
  private final FallScale scale;

  FallPlot(ClauseMarks marks, List<TableStep> steps) {
    this.marks = marks;
    this.steps = steps;
    all = BigInteger.ONE.shiftLeft(marks.notation().formula().variables());
    slot = Math.min(WIDEST_SLOT, (double) WIDTH / steps.size());
    scale = FallScale.of(all, steps.stream().map(TableStep::modelsLeft).toList());
  }

  Element render() {
    Element svg =
        new Element("svg", "plot")
            .attribute("viewBox", "0 0 " + WIDTH + " " + (TOP + BAR_HEIGHT + BOTTOM))
            .attribute("role", "img")
            .attribute("aria-label", "The models left after each clause");
    svg.add(rule(TOP, "rule"), rule(TOP + BAR_HEIGHT, "axis"));
    svg.add(label(0, TOP - 7, "start", "all " + count(all, "assignment")));
    for (int index = 0; index < steps.size(); index++) {
      svg.add(bar(index, steps.get(index)));
    }
    if (slot < NARROWEST_LABELLED_SLOT) {
      TableStep last = steps.get(steps.size() - 1);
      int y = TOP + BAR_HEIGHT + 15;
      svg.add(
          label(0, y, "start", ReportNotation.label(steps.get(0).clause())),
          label(
              WIDTH,
              y,
              "end",
              ReportNotation.label(last.clause()) + " leaves " + count(last.modelsLeft())));
    }
    String caption =
        "The models left after each clause, and in its colour what it excludes" + scale.remark();
    return new Element("figure").add(svg, new Element("figcaption").text(caption));
  }

  private Element bar(int index, TableStep step) {
    double before = y(step.modelsLeft().add(step.excluded()));
    double left = y(step.modelsLeft());
    double middle = (index + 0.5) * slot;
    String models = count(step.modelsLeft());
    Element bar =
        marks
            .element("g", "bar", step.clause())
            .add(
                new Element("title").text(marks.tooltip(step.clause()) + "\nleaves " + models),
                rectangle("excluded", index, before, left),
                rectangle("remaining", index, left, TOP + BAR_HEIGHT));
    if (slot >= NARROWEST_LABELLED_SLOT) {
      bar.add(label(middle, TOP + BAR_HEIGHT + 15, "middle", ReportNotation.label(step.clause())));
    }
    if (slot >= NARROWEST_LABELLED_SLOT && DIGIT_WIDTH * count(all).length() < slot) {
      boolean fitsInside = TOP + BAR_HEIGHT - left >= LABEL_HEIGHT;
      double y = fitsInside ? left + LABEL_HEIGHT - 3 : Math.max(before - 4, TOP + LABEL_HEIGHT);
      bar.add(label(middle, y, "middle value", models));
    }
    return bar;
  }

  private Element rectangle(String classes, int index, double top, double bottom) {
    double gap = slot < 4 ? 0 : slot / 6;
    return new Element("rect", classes)
        .attribute("x", index * slot + gap / 2)
        .attribute("y", top)
        .attribute("width", slot - gap)
        .attribute("height", bottom - top);
  }

  private static Element rule(int y, String classes) {
    return new Element("path", classes).attribute("d", "M0 " + y + "H" + WIDTH);
  }

  private static Element label(double x, double y, String classes, String text) {
    return new Element("text", classes).attribute("x", x).attribute("y", y).text(text);
  }

  private double y(BigInteger models) {
    return TOP + BAR_HEIGHT * scale.drop(models);
  }
}
