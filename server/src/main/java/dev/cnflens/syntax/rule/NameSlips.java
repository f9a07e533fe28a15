package dev.cnflens.syntax.rule;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the variables that are written once, and are a slip or a letter case away from another. */
public final class NameSlips {
  /** The search must keep up with typing. Only a generated file has more pairs of names. */
  private static final int MOST_PAIRS = 200_000;

  private NameSlips() {}

  /**
   * Of two names that are both written once, the later one is taken for the slip.
   *
   * @param uses every place of a name that only its use makes a variable, in text order
   * @param declared the other names
   */
  public static List<ParseProblem> of(
      List<Token> uses, List<String> declared, RuleDialect dialect) {
    Map<String, List<Token>> byName = new LinkedHashMap<>();
    uses.forEach(use -> byName.computeIfAbsent(use.text(), name -> new ArrayList<>(1)).add(use));
    List<String> others = new ArrayList<>(declared);
    List<Token> singles = new ArrayList<>();
    byName.forEach(
        (name, places) -> {
          if (places.size() == 1) {
            singles.add(places.get(0));
          } else {
            others.add(name);
          }
        });
    List<ParseProblem> slips = new ArrayList<>();
    long pairs = 0;
    for (Token use : singles) {
      pairs += others.size();
      if (pairs > MOST_PAIRS) {
        break;
      }
      String message = Wording.quote(use.text()) + " is used only here, as a variable of its own.";
      SimilarNames.meant(use.text(), others)
          .map(meant -> new Edit(use.span(), RuleLexer.spell(meant, dialect)))
          .ifPresent(change -> slips.add(problem(Kind.SIMILAR_NAME, message, change)));
      others.add(use.text());
    }
    return slips;
  }

  /** A problem that offers another name. */
  public static ParseProblem problem(Kind kind, String message, Edit change) {
    String question = " Is " + Wording.quote(change.text().replace("\"", "")) + " meant?";
    return new ParseProblem(kind, change.span(), message + question, Repair.renaming(change));
  }
}
