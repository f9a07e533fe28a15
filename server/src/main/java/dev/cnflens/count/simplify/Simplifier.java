package dev.cnflens.count.simplify;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountEvent.Simplified;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.simplify.Elimination.Reach;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs simplifications in rounds, until a round gains little. Units are always propagated. */
public final class Simplifier {
  private static final int MOST_ROUNDS = 4;
  private static final double WORTHWHILE_SHRINKING = 0.98;

  /** A simpler problem, and what each technique did on the way to it. */
  public record Result(CountingInstance problem, List<Simplified> effects) {}

  private final Map<Technique, Simplified> effects = new LinkedHashMap<>();
  private final ClauseDatabase database;
  private final Subsumption subsumption;

  private Simplifier(CountingInstance problem, boolean keepShown, Budget budget) {
    database = new ClauseDatabase(problem, keepShown, budget);
    subsumption = new Subsumption(database);
  }

  /**
   * A problem with the same answer.
   *
   * @param round the techniques of one round, in order
   * @param effort the steps that one technique may take at a time; it keeps what it has found by
   *     then
   */
  public static CountingInstance simplify(
      CountingInstance problem, List<Technique> round, long effort, Budget budget) {
    return run(problem, round, effort, budget).problem();
  }

  /** As {@link #simplify}, but it tells what each technique did. */
  public static Result run(
      CountingInstance problem, List<Technique> round, long effort, Budget budget) {
    Simplifier simplifier = runRounds(problem, round, effort, false, budget);
    return new Result(simplifier.database.finish(budget), List.copyOf(simplifier.effects.values()));
  }

  /**
   * As {@link #simplify}, but it tells what has become of each variable. It finds no independent
   * support, since a circuit may branch on shown variables only.
   *
   * @param keepShown whether no shown variable may be lost
   */
  public static Reduction reduce(
      CountingInstance problem,
      List<Technique> round,
      long effort,
      boolean keepShown,
      Budget budget) {
    List<Technique> keepingRoles =
        round.stream().filter(technique -> technique != Technique.INDEPENDENT_SUPPORT).toList();
    return runRounds(problem, keepingRoles, effort, keepShown, budget).database.reduction(budget);
  }

  private static Simplifier runRounds(
      CountingInstance problem,
      List<Technique> round,
      long effort,
      boolean keepShown,
      Budget budget) {
    Simplifier simplifier = new Simplifier(problem, keepShown, budget);
    ClauseDatabase database = simplifier.database;
    for (int i = 0; i < MOST_ROUNDS; i++) {
      long before = database.size();
      for (Technique technique : round) {
        if (!database.isContradictory() && (i == 0 || technique.gainsByRepetition())) {
          simplifier.measure(technique, effort, budget);
        }
      }
      if (database.size() >= WORTHWHILE_SHRINKING * (double) before) {
        break;
      }
    }
    return simplifier;
  }

  private void measure(Technique technique, long effort, Budget budget) {
    int retired = database.retiredCount();
    int clauses = database.liveClauseCount();
    long literals = database.size();
    int determined = database.determinedCount();
    long spent = budget.spent();
    budget.runFor(effort, share -> apply(technique, share));
    database.propagate();
    Simplified effect =
        new Simplified(
            technique.knob(),
            database.retiredCount() - retired,
            clauses - database.liveClauseCount(),
            literals - database.size(),
            database.determinedCount() - determined,
            budget.spent() - spent);
    effects.merge(technique, effect, Simplified::plus);
  }

  private void apply(Technique technique, Budget share) {
    switch (technique) {
      case SUBSUMPTION -> subsumption.run(share);
      case EQUIVALENCES -> Equivalences.run(database, share);
      case BACKBONE -> Backbone.run(database, share);
      case VIVIFICATION -> Vivification.run(database, share);
      case REDUNDANCY -> Redundancy.run(database, share);
      case ELIMINATION -> new Elimination(database, subsumption, Reach.NARROW).run(share);
      case WIDE_ELIMINATION -> new Elimination(database, subsumption, Reach.WIDE).run(share);
      case DEAD_GATES -> new Elimination(database, subsumption, Reach.DEAD_GATES).run(share);
      case PERMUTATION_RULES -> PermutationRules.run(database, share);
      case BLOCKED_CLAUSES -> BlockedClauses.run(database, share);
      case INDEPENDENT_SUPPORT -> IndependentSupport.run(database, share);
    }
  }
}
