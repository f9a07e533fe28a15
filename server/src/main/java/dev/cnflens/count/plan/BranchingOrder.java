package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Forests;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import org.jspecify.annotations.Nullable;

/**
 * How every search of a document begins: in which order it branches, and whether it simplifies the
 * clauses first. These choices outlive small edits, because cached components recur only if the
 * search goes as it did before.
 */
public final class BranchingOrder {
  private static final long LONGEST_HEAD_START = 20_000_000;

  /**
   * Where a count takes fewer steps than this for each literal, simplifying is most of an edit's
   * cost.
   */
  private static final long STEPS_THAT_REPAY_SIMPLIFYING = 200;

  private final Preparation initial;
  private volatile @Nullable Ranking ranking;
  private volatile boolean simplifies = true;
  private volatile long cost;

  public BranchingOrder(Plan plan) {
    initial = plan.initial();
  }

  /** The order in force, or else a new one for this version of the document. */
  public Ranking order(Formula document, Budget budget) {
    Ranking known = ranking;
    if (known != null) {
      return known;
    }
    CountingInstance problem = Translation.of(document, Question.PLAIN, budget);
    return order(simplify(Forests.splitOff(problem, budget), budget), budget);
  }

  /** Notes the most steps that a count of the document has taken. */
  public void noteCost(Formula document, long steps) {
    simplifies = steps > STEPS_THAT_REPAY_SIMPLIFYING * document.literalCount();
    cost = steps;
  }

  /** The steps last given to {@link #noteCost}. */
  public long cost() {
    return cost;
  }

  /** The steps by which preparations are put off, since they would forgo a warm cache. */
  long headStart() {
    return Math.min(cost, LONGEST_HEAD_START);
  }

  public void discardOrder() {
    ranking = null;
  }

  /** The first stage of a problem that is the document itself. */
  Stage begin(CountingInstance document, Budget budget) {
    if (ranking != null && !simplifies) {
      return new Stage(document, order(document, budget));
    }
    Simplifier.Result simpler = Simplifier.run(document, initial.round(), initial.effort(), budget);
    return new Stage(0, simpler.problem(), order(simpler.problem(), budget), simpler.effects());
  }

  /** The first stage of a problem that is derived from the document. */
  Stage begin(CountingInstance derived, Formula document, Budget budget) {
    return new Stage(simplifies ? simplify(derived, budget) : derived, order(document, budget));
  }

  private Ranking order(CountingInstance document, Budget budget) {
    Ranking known = ranking;
    if (known == null) {
      known = Ranking.of(document, initial.decompositions(), initial.effort(), budget);
      ranking = known;
    }
    return known;
  }

  private CountingInstance simplify(CountingInstance problem, Budget budget) {
    return Simplifier.simplify(problem, initial.round(), initial.effort(), budget);
  }
}
