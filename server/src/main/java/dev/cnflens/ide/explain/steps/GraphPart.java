package dev.cnflens.ide.explain.steps;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.DisjointSets;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.UsedVariables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A connected piece of the constraint graph.
 *
 * @param variables ascending
 * @param clauses indices, in the file's order
 */
public record GraphPart(List<Integer> variables, List<Integer> clauses) {

  /** The connected pieces that some clauses form, in the order of their first clauses. */
  static List<GraphPart> of(Formula formula, List<Integer> clauses, Budget budget) {
    Formula selection = select(formula, clauses);
    UsedVariables variables = new UsedVariables(selection);
    DisjointSets components = new DisjointSets(variables.count());
    for (int clause : clauses) {
      int first = variables.indexOf(formula.literal(clause, 0));
      for (int literal : formula.literals(clause)) {
        components.connect(first, variables.indexOf(literal));
      }
    }
    Map<Integer, GraphPart> byRoot = new LinkedHashMap<>();
    for (int clause : clauses) {
      ReportBudget.stopIfCancelled(budget);
      int root = components.root(variables.indexOf(formula.literal(clause, 0)));
      part(byRoot, root).clauses.add(clause);
    }
    for (int index = 0; index < variables.count(); index++) {
      part(byRoot, components.root(index)).variables.add(variables.variable(index));
    }
    return List.copyOf(byRoot.values());
  }

  private static GraphPart part(Map<Integer, GraphPart> byRoot, int root) {
    return byRoot.computeIfAbsent(root, key -> new GraphPart(new ArrayList<>(), new ArrayList<>()));
  }

  /** This piece's clauses alone. */
  Formula within(Formula formula) {
    return select(formula, clauses);
  }

  private static Formula select(Formula formula, List<Integer> clauses) {
    Formula.Builder builder = new Formula.Builder();
    clauses.forEach(clause -> builder.addClauses(formula, clause, clause + 1));
    return builder.build(0);
  }
}
