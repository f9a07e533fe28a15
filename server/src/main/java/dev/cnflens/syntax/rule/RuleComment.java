package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.VariableNames;
import dev.cnflens.syntax.encode.RuleTooLarge;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The comments around the clauses of a rule in a DIMACS or pattern file. Solvers skip both. */
public final class RuleComment {
  public static final String CLOSING = "c end rule";

  /** It keeps the comment from naming a variable or asking a question. */
  static final String MARKER = "rule:";

  private RuleComment() {}

  public static String opening(String rule) {
    return "c " + MARKER + " " + rule;
  }

  public static boolean isClosing(ParseResult reading, int comment) {
    return reading.comments().initial(comment) == 'e'
        && reading.comments().body(comment).in(reading.text()).equals(CLOSING.substring(2));
  }

  /** Whether a rule could stand in such a comment, and would come to these very clauses. */
  public static boolean means(String rule, VariableNames names, List<int[]> clauses) {
    try {
      TypedRule parsed = TypedRule.parse(rule, new Span(0, rule.length()));
      Optional<int[]> literals = parsed.literals(names);
      int[] used = literals.orElse(new int[0]);
      Set<Integer> variables =
          Arrays.stream(used).map(Math::abs).boxed().collect(Collectors.toSet());
      return literals.isPresent()
          && clauses.stream()
              .flatMapToInt(Arrays::stream)
              .allMatch(literal -> variables.contains(Math.abs(literal)))
          && asSet(parsed.clauses(used, Budget.unlimited())).equals(asSet(clauses));
    } catch (RuleSyntaxError | RuleTooLarge notHere) {
      return false;
    }
  }

  static Set<Clause> asSet(List<int[]> clauses) {
    return clauses.stream().map(Clause::of).collect(Collectors.toSet());
  }
}
