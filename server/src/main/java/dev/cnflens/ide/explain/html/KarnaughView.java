package dev.cnflens.ide.explain.html;

import dev.cnflens.ide.explain.steps.KarnaughMap;
import java.util.List;

/** The Karnaugh map. A cell has the colour of the first clause that excludes it. */
final class KarnaughView {
  private static final int MOST_CHIPS = 4;

  private KarnaughView() {}

  static Element render(ClauseMarks marks, KarnaughMap map) {
    Element head = new Element("tr").add(new Element("th"));
    map.columnHeads().forEach(bits -> head.add(new Element("th").text(bits)));
    Element table = new Element("table", "karnaugh").add(head);
    for (int index = 0; index < map.rows().size(); index++) {
      Element row = new Element("tr").add(new Element("th").text(map.rowHeads().get(index)));
      map.rows().get(index).forEach(cell -> row.add(cell(marks, cell)));
      table.add(row);
    }
    return new Element("div", "scroll").add(table);
  }

  private static Element cell(ClauseMarks marks, KarnaughMap.Cell cell) {
    List<Integer> clauses = cell.excludedBy();
    if (clauses.isEmpty()) {
      return new Element("td", "model")
          .attribute("title", cell.assignment() + " is a model")
          .text("✓");
    }
    Element excluded = marks.element("td", "excluded", clauses.get(0));
    excluded.attribute("title", cell.assignment());
    clauses.stream()
        .limit(MOST_CHIPS)
        .forEach(clause -> excluded.add(marks.chip(clause)).text(" "));
    if (clauses.size() > MOST_CHIPS) {
      excluded.add(Element.span("line", "+" + (clauses.size() - MOST_CHIPS)));
    }
    return excluded;
  }
}
