package dev.cnflens.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** For each counter, how many files it finishes within a time, on a logarithmic time axis. */
final class CactusPlot {
  private static final List<String> COLOURS =
      List.of("#0b5cad", "#58a6e8", "#d55e00", "#009e73", "#aa4499", "#8a6d00");
  private static final int LEFT = 60;
  private static final int TOP = 20;
  private static final int WIDTH = 620;
  private static final int HEIGHT = 340;
  private static final double SHORTEST = 0.001;

  private final StringBuilder svg = new StringBuilder();
  private final int files;
  private final double longest;

  private CactusPlot(int files, double longest) {
    this.files = files;
    this.longest = longest;
  }

  /** Draws one curve for each list of times, in seconds. */
  static String svg(Map<String, List<Double>> curves, long timeout) {
    int most = curves.values().stream().mapToInt(List::size).max().orElse(0);
    CactusPlot plot = new CactusPlot((most / 10 + 1) * 10, (double) timeout);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 700 410' font-family='sans-serif' font-size='13'>");
    plot.add("<rect width='700' height='410' fill='white'/>");
    plot.drawAxes();
    int index = 0;
    for (Map.Entry<String, List<Double>> curve : curves.entrySet()) {
      plot.drawCurve(curve.getKey(), curve.getValue(), index++);
    }
    return plot.svg + "</svg>\n";
  }

  private void drawAxes() {
    for (double seconds = SHORTEST; seconds < 1.001 * longest; seconds *= 10) {
      add("<path d='M%d %.1f h%d' stroke='#ddd'/>", LEFT, y(seconds), WIDTH);
      add(
          "<text x='%d' y='%.1f' text-anchor='end'>%s s</text>",
          LEFT - 6, y(seconds) + 4, Report.number(seconds));
    }
    for (int count = 0; count <= files; count += 10 * (files / 100 + 1)) {
      add("<path d='M%.1f %d v%d' stroke='#ddd'/>", x(count), TOP, HEIGHT);
      add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%d</text>",
          x(count), TOP + HEIGHT + 18, count);
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>files counted within that time</text>",
        LEFT + WIDTH / 2, TOP + HEIGHT + 40);
  }

  private void drawCurve(String name, List<Double> times, int index) {
    String colour = COLOURS.get(index % COLOURS.size());
    List<Double> sorted = times.stream().sorted().toList();
    add("<polyline fill='none' stroke-width='2' stroke='%s' points='", colour);
    for (int i = 0; i < sorted.size(); i++) {
      svg.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(i + 1), y(sorted.get(i))));
    }
    add("'/>");
    String label = name.replace("&", "&amp;").replace("<", "&lt;");
    add(
        "<text x='%d' y='%d' fill='%s'>%s: %d</text>",
        LEFT + 10, TOP + 18 * (index + 1), colour, label, times.size());
  }

  private double x(int count) {
    return LEFT + (double) WIDTH * count / files;
  }

  private double y(double seconds) {
    return TOP
        + HEIGHT * Math.log(longest / Math.max(SHORTEST, seconds)) / Math.log(longest / SHORTEST);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
