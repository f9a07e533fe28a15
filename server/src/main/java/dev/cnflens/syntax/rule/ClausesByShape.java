package dev.cnflens.syntax.rule;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.encode.Expression;
import dev.cnflens.syntax.encode.RuleTooLarge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives rules their clauses. All rules of a text are checked after each edit, and most differ only
 * in their variables, so each shape is translated once.
 */
final class ClausesByShape {
  /** In the operands, each variable is replaced by its rank in the order of first mention. */
  private record Shape(Expression expression, List<Integer> operands) {}

  private final Map<Shape, List<int[]>> known = new HashMap<>();
  private final Budget budget;

  ClausesByShape(Budget budget) {
    this.budget = budget;
  }

  /** As {@link TypedRule#clauses}. */
  List<int[]> of(TypedRule rule, int[] literals) throws RuleTooLarge {
    List<Integer> variables = new ArrayList<>();
    Map<Integer, Integer> ranks = new HashMap<>();
    int[] ranked = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      int variable = Math.abs(literals[i]);
      if (variable != 0 && ranks.putIfAbsent(variable, variables.size() + 1) == null) {
        variables.add(variable);
      }
      ranked[i] = Integer.signum(literals[i]) * ranks.getOrDefault(variable, 0);
    }
    Shape shape = new Shape(rule.expression(ranked), Arrays.stream(ranked).boxed().toList());
    List<int[]> clauses = known.get(shape);
    if (clauses == null) {
      clauses = rule.clauses(ranked, budget);
      known.put(shape, clauses);
    }
    return clauses.stream()
        .map(
            clause ->
                Arrays.stream(clause)
                    .map(rank -> Integer.signum(rank) * variables.get(Math.abs(rank) - 1))
                    .toArray())
        .toList();
  }
}
