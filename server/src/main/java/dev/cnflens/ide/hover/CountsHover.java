package dev.cnflens.ide.hover;

import dev.cnflens.ide.lens.Counts;
import dev.cnflens.ide.lens.Quantity;
import java.util.List;
import java.util.stream.Collectors;

/** The numbers of the lenses, for editors that show no lenses. */
record CountsHover(Counts counts, Markup markup) {
  String text() {
    // Some editors show only a hover's first line.
    List<String> answers =
        counts.quantities().stream().filter(Quantity::isAnswer).map(counts::title).toList();
    String first = markup.strong(markup.escaped(String.join("; ", answers)));
    return counts
        .detail()
        .lines()
        .filter(line -> !answers.contains(line))
        .map(markup::escaped)
        .collect(Collectors.joining("\n- ", first + "\n\n- ", ""));
  }
}
