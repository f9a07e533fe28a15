package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.order.TreeDecomposition;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.search.Branching;
import dev.cnflens.count.search.Count;
import dev.cnflens.count.simplify.Simplifier;

final class Preparations {
  private final Problem problem;
  private final Ranking ranking;
  private final ComponentCache cache;

  Preparations(Problem problem, Ranking ranking, ComponentCache cache) {
    this.problem = problem;
    this.ranking = ranking;
    this.cache = cache;
  }

  Count count(Strategy strategy, Budget budget) {
    Problem p = problem;
    Ranking r = ranking;
    if (!strategy.simplification().isEmpty()) {
      p = Simplifier.simplify(problem, strategy.simplification(), strategy.effort(), budget);
      r = Ranking.of(p, TreeDecomposition.minFill(p.cnf(), 0, budget));
    }
    return new Count(
        p,
        new Branching(r.priorities(p, strategy.orderWeight()), strategy.conflictWeight()),
        cache);
  }
}
