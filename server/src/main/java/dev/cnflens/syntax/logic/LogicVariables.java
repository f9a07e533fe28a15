package dev.cnflens.syntax.logic;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.rule.NameSlips;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.RuleLexer;
import dev.cnflens.syntax.rule.SimilarNames;
import dev.cnflens.syntax.rule.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers the variables of a logic file in the order in which they are declared or mentioned. */
final class LogicVariables {
  private final Evaluator evaluator;
  private final Set<String> unreadNames;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Naming> namings = new ArrayList<>();
  private final Set<String> stems = new LinkedHashSet<>();

  /** Whose variables may be incomplete, because a statement that introduces them has an error. */
  private final Set<String> doubtfulStems = new LinkedHashSet<>();

  LogicVariables(Evaluator evaluator, Set<String> unreadNames) {
    this.evaluator = evaluator;
    this.unreadNames = unreadNames;
  }

  int count() {
    return namings.size();
  }

  List<Naming> namings() {
    return namings;
  }

  void doubt(String stem) {
    doubtfulStems.add(stem);
  }

  /** The number of a variable, which is a new one if need be. */
  int add(Syntax.Variable variable, LoopScope scope) {
    String name = evaluator.name(variable, scope);
    Integer known = numbers.putIfAbsent(name, count() + 1);
    if (known != null) {
      return known;
    }
    Span span = variable.span();
    namings.add(new Naming(count() + 1, name, span, span, span));
    stems.add(variable.name().text());
    return count();
  }

  /**
   * The number of a variable that must exist.
   *
   * @param otherwise what to say after the name if it does not
   */
  int find(Syntax.Variable variable, LoopScope scope, String otherwise) {
    String name = evaluator.name(variable, scope);
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    String stem = variable.name().text();
    if (unreadNames.contains(stem) || doubtfulStems.contains(stem)) {
      throw Fault.reportedElsewhere();
    }
    String message = Wording.quote(name) + otherwise;
    throw SimilarNames.meant(stem, stems.contains(stem) ? List.of() : stems)
        .map(meant -> new Edit(variable.name().span(), RuleLexer.spell(meant, RuleDialect.LOGIC)))
        .map(change -> new Fault(NameSlips.problem(Kind.SYNTAX, message, change)))
        .orElse(Fault.at(variable.span(), scope, message));
  }
}
