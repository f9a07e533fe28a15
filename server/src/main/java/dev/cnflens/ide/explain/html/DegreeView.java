package dev.cnflens.ide.explain.html;

import dev.cnflens.ide.explain.steps.DegreeSection;
import dev.cnflens.ide.explain.steps.Derivation;
import java.util.List;

/** The S-Degree recursion as nested folds, with stacked fractions. */
final class DegreeView {
  private static final int LEVELS_UNFOLDED = 4;

  private DegreeView() {}

  static List<Element> render(ClauseMarks marks, DegreeSection section) {
    return section
        .derivation(marks.notation())
        .map(root -> new Element("div", "scroll recursion").add(node(marks, root, "call-", 0)))
        .stream()
        .toList();
  }

  /** The id spells the path from the root, so a fold keeps its state when the formula changes. */
  private static Element node(ClauseMarks marks, Derivation step, String id, int depth) {
    if (step.parts().isEmpty()) {
      return line(marks, "div", step);
    }
    Element details = new Element("details").attribute("id", id).add(line(marks, "summary", step));
    if (depth < LEVELS_UNFOLDED) {
      details.attribute("open", "");
    }
    for (int part = 0; part < step.parts().size(); part++) {
      details.add(node(marks, step.parts().get(part), id + part, depth + 1));
    }
    return details;
  }

  private static Element line(ClauseMarks marks, String tag, Derivation step) {
    Element equation = new Element("span", "equation").text(step.subject() + " = ");
    step.working().forEach(term -> equation.add(term(term)).text(" "));
    equation
        .text(step.working().isEmpty() ? "" : "= ")
        .add(new Element("strong").add(term(step.result())));
    Element remark = Element.span("remark", step.remark() + " ");
    step.clause().ifPresent(clause -> remark.add(marks.chip(clause)));
    return new Element(tag, "call").add(equation).text(" ").add(remark);
  }

  /** The slash stays in the text, hidden, for screen readers and for copying. */
  private static Element term(String term) {
    int slash = term.indexOf('/');
    if (slash < 0) {
      return new Element("span").text(term);
    }
    return new Element("span", "fraction")
        .add(
            new Element("span").text(term.substring(0, slash)),
            Element.span("slash", "/"),
            new Element("span").text(term.substring(slash + 1)));
  }
}
