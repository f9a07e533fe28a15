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
  private static final double DIGIT_WIDTH = 7;

  /** Past a fall by this many halvings, the last bars would vanish on a linear scale. */
  private static final int DEEPEST_LINEAR_FALL = 7;

  private static final int DOUBLE_BITS = 53;

  private final ClauseMarks marks;
  private final List<TableStep> steps;
  private final BigInteger all;
  private final double slot;

  /** The halvings from all assignments down to the fewest models above 0. */
  private final double fall;

  FallPlot(ClauseMarks marks, List<TableStep> steps) {
    this.marks = marks;
    this.steps = steps;
    all = BigInteger.ONE.shiftLeft(marks.notation().formula().variables());
    slot = Math.min(WIDEST_SLOT, (double) WIDTH / steps.size());
    fall =
        steps.stream()
            .map(TableStep::modelsLeft)
            .filter(models -> models.signum() > 0)
            .mapToDouble(this::halvings)
            .max()
            .orElse(0);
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
        "The models left after each clause, and in its colour what it excludes"
            + (isLogarithmic() ? ", on a logarithmic scale." : ".");
    return new Element("figure").add(svg, new Element("figcaption").text(caption));
  }

  private Element bar(int index, TableStep step) {
    double left = y(step.modelsLeft());
    double middle = (index + 0.5) * slot;
    String models = count(step.modelsLeft());
    Element bar =
        marks
            .element("g", "bar", step.clause())
            .add(
                new Element("title").text(marks.tooltip(step.clause()) + "\nleaves " + models),
                rectangle("excluded", index, y(step.modelsLeft().add(step.excluded())), left),
                rectangle("remaining", index, left, TOP + BAR_HEIGHT));
    if (slot >= NARROWEST_LABELLED_SLOT) {
      bar.add(label(middle, TOP + BAR_HEIGHT + 15, "middle", ReportNotation.label(step.clause())));
    }
    if (slot >= NARROWEST_LABELLED_SLOT && DIGIT_WIDTH * count(all).length() < slot) {
      bar.add(label(middle, left < TOP + 16 ? left + 14 : left - 4, "middle value", models));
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

  private boolean isLogarithmic() {
    return fall > DEEPEST_LINEAR_FALL;
  }

  private double y(BigInteger models) {
    if (models.signum() == 0) {
      return TOP + BAR_HEIGHT;
    }
    double drop =
        isLogarithmic() ? 0.9 * halvings(models) / fall : 1 - Math.pow(2, -halvings(models));
    return TOP + BAR_HEIGHT * drop;
  }

  /** log2(all / models), for counts of any size. */
  private double halvings(BigInteger models) {
    int dropped = Math.max(0, models.bitLength() - DOUBLE_BITS);
    double leading = Math.log(models.shiftRight(dropped).doubleValue()) / Math.log(2);
    return Math.max(0, all.bitLength() - 1 - dropped - leading);
  }
}
