package dev.cnflens.count.simplify;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.problem.Problem;
import java.util.List;

/** Runs simplifications in rounds, until a round gains little. Units are always propagated. */
public final class Simplifier {
  private static final int MOST_ROUNDS = 4;
  private static final double WORTHWHILE_SHRINKING = 0.98;

  private final Draft draft;
  private final Subsumption subsumption;

  private Simplifier(Problem problem, Budget budget) {
    draft = new Draft(problem, budget);
    subsumption = new Subsumption(draft);
  }

  /**
   * A problem with the same answer.
   *
   * @param round the techniques of one round, in order
   * @param effort the steps that one technique may take at a time; it keeps what it has found by
   *     then
   */
  public static Problem simplify(
      Problem problem, List<Technique> round, long effort, Budget budget) {
    return run(problem, round, effort, budget).finish(budget);
  }

  /** As {@link #simplify}, with those of the techniques that lose track of no variable. */
  public static Reduction reduce(
      Problem problem, List<Technique> round, long effort, Budget budget) {
    List<Technique> harmless = round.stream().filter(Technique::keepsVariables).toList();
    return run(problem, harmless, effort, budget).reduction();
  }

  private static Draft run(Problem problem, List<Technique> round, long effort, Budget budget) {
    Simplifier simplifier = new Simplifier(problem, budget);
    Draft draft = simplifier.draft;
    for (int i = 0; i < MOST_ROUNDS; i++) {
      long before = draft.size();
      for (Technique technique : round) {
        // No simplification gives a variable a new fixed value, so one backbone is all there is.
        if (!draft.isContradictory() && (i == 0 || technique != Technique.BACKBONE)) {
          simplifier.apply(technique, effort, budget);
        }
      }
      if (draft.size() >= WORTHWHILE_SHRINKING * (double) before) {
        break;
      }
    }
    return draft;
  }

  private void apply(Technique technique, long effort, Budget budget) {
    Budget share = budget.withSteps(effort);
    try {
      switch (technique) {
        case SUBSUMPTION -> subsumption.run(share);
        case EQUIVALENCES -> Equivalences.run(draft, share);
        case BACKBONE -> Backbone.run(draft, share);
        case VIVIFICATION -> Vivification.run(draft, share);
        case REDUNDANCY -> Redundancy.run(draft, share);
        case ELIMINATION -> new Elimination(draft, subsumption, true).run(share);
        case WIDE_ELIMINATION -> new Elimination(draft, subsumption, false).run(share);
      }
    } catch (BudgetExceeded e) {
      budget.check();
    }
    draft.propagate();
    budget.charge(share);
  }
}
