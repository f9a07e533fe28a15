package dev.cnflens.syntax.logic;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.SimilarNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the variables that are written once, and are a slip or a letter case away from another. */
final class NameSlips {
  /** Only a generated file has so many names, and it has no slips. */
  private static final int MOST_NAMES = 500;

  private NameSlips() {}

  /** Of two names that are both written once, the later one is taken for the slip. */
  static List<ParseProblem> of(LogicText source) {
    Map<String, Integer> uses = new LinkedHashMap<>();
    List<Occurrence> firsts = new ArrayList<>();
    for (Occurrence use : source.occurrences()) {
      if (use.role() == Occurrence.Role.VARIABLE && uses.merge(use.name(), 1, Integer::sum) == 1) {
        firsts.add(use);
      }
    }
    List<String> others = new ArrayList<>(uses.keySet());
    others.removeIf(name -> uses.getOrDefault(name, 0) == 1);
    List<ParseProblem> slips = new ArrayList<>();
    for (Occurrence use : uses.size() <= MOST_NAMES ? firsts : List.<Occurrence>of()) {
      if (uses.getOrDefault(use.name(), 0) == 1) {
        String message =
            Wording.quote(use.name()) + " is used only here, as a variable of its own.";
        SimilarNames.meant(use.name(), others)
            .map(meant -> new Edit(use.span(), RuleLexer.spell(meant, RuleDialect.LOGIC)))
            .ifPresent(change -> slips.add(problem(Kind.SIMILAR_NAME, message, change)));
        others.add(use.name());
      }
    }
    return slips;
  }

  /** A problem that offers another name. */
  static ParseProblem problem(Kind kind, String message, Edit change) {
    String question = " Is " + Wording.quote(change.text()) + " meant?";
    return new ParseProblem(kind, change.span(), message + question, Repair.renaming(change));
  }
}
