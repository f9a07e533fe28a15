package dev.cnflens.syntax.encode;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns a rule into clauses over its own variables.
 *
 * <p>A decision diagram is tried first. It depends on what the rule means, not on how it is
 * written, so a part that would take millions of clauses does no harm if the rest cancels it. Where
 * the diagram or its clauses grow too large, {@link Distribution} gets a try.
 */
public final class ClauseForm {
  static final int MOST_CLAUSES = 10_000;

  private ClauseForm() {}

  /**
   * The clauses and their literals come in the order in which the rule mentions the variables. No
   * clause is a tautology or subsumes another.
   *
   * @param literals what each operand stands for
   */
  public static List<int[]> of(Expression expression, int[] literals, Budget budget)
      throws RuleTooLarge {
    Map<Integer, Integer> ranks = new LinkedHashMap<>();
    int[] ranked = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      ranks.putIfAbsent(Math.abs(literals[i]), ranks.size() + 1);
      ranked[i] = Integer.signum(literals[i]) * ranks.getOrDefault(Math.abs(literals[i]), 0);
    }
    List<Integer> variables = List.copyOf(ranks.keySet());
    return sorted(convert(expression, ranked, budget)).stream()
        .map(
            clause ->
                Arrays.stream(clause)
                    .map(literal -> Integer.signum(literal) * variables.get(Math.abs(literal) - 1))
                    .toArray())
        .toList();
  }

  static List<int[]> sorted(List<Clause> clauses) {
    return clauses.stream()
        .map(Clause::toArray)
        .sorted(Comparator.comparing(ClauseForm::sortKey, Arrays::compare))
        .toList();
  }

  private static int[] sortKey(int[] clause) {
    return Arrays.stream(clause)
        .map(literal -> literal > 0 ? 2 * literal : 1 - 2 * literal)
        .toArray();
  }

  static List<Clause> convert(Expression expression, int[] literals, Budget budget)
      throws RuleTooLarge {
    try {
      DecisionDiagram diagram = new DecisionDiagram(literals, budget);
      return IrredundantCover.clauses(diagram, diagram.of(expression));
    } catch (RuleTooLarge tooManyClauses) {
      return distribute(expression, literals, budget, tooManyClauses);
    } catch (DecisionDiagram.Overflow overflow) {
      return distribute(expression, literals, budget, RuleTooLarge.tooMuchWork());
    }
  }

  /** Throws the {@code refusal} if this method finds no clauses either. */
  private static List<Clause> distribute(
      Expression expression, int[] literals, Budget budget, RuleTooLarge refusal)
      throws RuleTooLarge {
    List<Clause> clauses;
    try {
      clauses = new Distribution(literals, budget).clauses(expression, true);
    } catch (RuleTooLarge | DecisionDiagram.Overflow tooLarge) {
      throw refusal;
    }
    if (clauses.size() > MOST_CLAUSES) {
      throw RuleTooLarge.tooManyClauses();
    }
    return clauses;
  }
}
