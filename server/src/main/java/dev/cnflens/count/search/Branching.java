package dev.cnflens.count.search;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Role;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;

/**
 * Which variable to branch on: the one with the highest sum of its open clauses, its share in
 * recent conflicts, and a fixed priority, which usually comes from a tree decomposition.
 *
 * <p>A hidden variable is eligible only if the shown ones determine it. Then no assignment to the
 * shown variables has a model in both of its branches, so the branches' counts add up.
 */
public final class Branching {
  /** How many open clauses a part in every recent conflict is worth. */
  private static final double CONFLICT_WEIGHT = 100;

  private final double[] priorities;

  /** Priorities go by variable, and are measured in open clauses. */
  public Branching(double[] priorities) {
    this.priorities = priorities;
  }

  /** An open variable to branch on; none if the component has no open shown variable. */
  int choose(
      Component component, CountingInstance problem, ComponentSplitter splitter, Solver solver) {
    int best = Literals.NONE;
    double bestScore = Double.NEGATIVE_INFINITY;
    boolean hasShown = !problem.isProjected();
    double activityWeight = CONFLICT_WEIGHT * solver.activity().unit();
    for (int i = component.variablesFrom; i < component.variablesTo; i++) {
      int variable = splitter.variables[i];
      hasShown = hasShown || (!problem.isHidden(variable) && solver.trail().isOpen(variable));
      double score =
          splitter.occurrences[variable]
              + priorities[variable]
              + activityWeight * solver.activity().score(variable);
      if ((score > bestScore || (score == bestScore && variable < best))
          && problem.role(variable) != Role.HIDDEN
          && solver.trail().isOpen(variable)) {
        best = variable;
        bestScore = score;
      }
    }
    return hasShown ? best : Literals.NONE;
  }
}
