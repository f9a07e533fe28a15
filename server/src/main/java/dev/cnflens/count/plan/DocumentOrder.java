package dev.cnflens.count.plan;

import static dev.cnflens.count.simplify.Technique.EQUIVALENCES;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.Problem;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Forests;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The quick branching order in which a document is searched as it is. It outlives small edits,
 * because the cached components recur only if the search branches as before.
 */
public final class DocumentOrder {
  private static final long EFFORT = 3_000_000;

  private volatile @Nullable Ranking ranking;

  /** The order in force, or else a new one for this version of the document. */
  public Ranking of(Formula document, Budget budget) {
    Ranking known = ranking;
    return known != null
        ? known
        : of(Forests.splitOff(Translation.of(document, Question.PLAIN, budget), budget), budget);
  }

  /** Decomposes what is left after units and equivalences, since propagation settles those. */
  Ranking of(Problem document, Budget budget) {
    Ranking known = ranking;
    if (known == null) {
      Problem core = Simplifier.simplify(document, List.of(EQUIVALENCES), EFFORT, budget);
      known = Ranking.of(core, 1, EFFORT, budget);
      ranking = known;
    }
    return known;
  }

  public void discard() {
    ranking = null;
  }
}
