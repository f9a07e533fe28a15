package dev.cnflens.ide.explain.html;

import dev.cnflens.ide.explain.steps.ReportNotation;

/**
 * Makes a clause recognisable throughout the page: one label, one colour, and a click selects it.
 */
record ClauseMarks(ReportNotation notation) {
  private static final int HUES = 8;

  /** An element in the clause's colour that carries its place for the editor's panel. */
  Element element(String tag, String classes, int clause) {
    return new Element(tag, classes + " hue" + clause % HUES)
        .attribute("data-line", Integer.toString(notation.line(clause)))
        .attribute("data-range", notation.range(clause));
  }

  Element chip(int clause) {
    return element("span", "chip", clause)
        .attribute("title", tooltip(clause))
        .text(ReportNotation.label(clause));
  }

  String tooltip(int clause) {
    return notation.place(clause) + ": " + notation.disjunction(clause);
  }
}
