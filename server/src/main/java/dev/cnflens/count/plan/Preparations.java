package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.simplify.Simplifier;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A problem after each of a plan's preparations, which are made when first asked for. */
final class Preparations {
  /** A problem that is ready to be searched. */
  record Stage(Problem problem, Ranking ranking) {}

  private final List<Preparation> recipes;
  private final long scale;
  private final List<Stage> stages = new CopyOnWriteArrayList<>();

  Preparations(Stage original, List<Preparation> recipes, long scale) {
    this.scale = scale;
    this.recipes = recipes;
    stages.add(original);
  }

  Stage after(int count, Budget budget) {
    while (stages.size() <= count) {
      prepareTowards(count, budget);
    }
    return stages.get(count);
  }

  private synchronized void prepareTowards(int count, Budget budget) {
    int done = stages.size() - 1;
    if (done < count) {
      Preparation recipe = recipes.get(done);
      Problem problem =
          Simplifier.simplify(
              stages.get(done).problem(), recipe.round(), scale * recipe.effort(), budget);
      stages.add(
          new Stage(
              problem,
              Ranking.of(problem, recipe.decompositions(), scale * recipe.effort(), budget)));
    }
  }
}
