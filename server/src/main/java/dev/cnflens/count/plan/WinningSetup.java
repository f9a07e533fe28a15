package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountEvent.Simplified;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Knob;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Which of a {@link Portfolio}'s attempts finished a hard count. A formula that differs in a few
 * clauses is best counted the same way, without the attempts that lost. If a search won, the same
 * simplifications and the same branching order also lead to components that the cache holds.
 */
public final class WinningSetup {
  /** An instance with this many variables more, and an eighth, needs simplifying again. */
  private static final int FEW_VARIABLES = 32;

  private final Plan plan;
  private final ComponentCache cache;
  private final Stage stage;
  private final Engine way;
  private final long steps;
  private long simplifyingSteps;

  /** The preparations that led to the stage, without the techniques that changed nothing. */
  private final List<Preparation> preparations = new ArrayList<>();

  /**
   * @param stages the first stage, and then that of each preparation up to the winner's
   * @param steps what the count took on the thread that asked for it
   */
  WinningSetup(Plan plan, ComponentCache cache, List<Stage> stages, Engine way, long steps) {
    this.plan = plan;
    this.cache = cache;
    this.way = way;
    this.steps = steps;
    stage = stages.get(stages.size() - 1);
    for (Stage made : stages.subList(1, stages.size())) {
      Preparation whole = plan.preparations().get(made.number() - 1);
      simplifyingSteps += made.effects().stream().mapToLong(Simplified::steps).sum();
      List<Knob> useful =
          made.effects().stream()
              .filter(Simplified::changedAnything)
              .map(Simplified::technique)
              .toList();
      List<Technique> round =
          whole.round().stream().filter(it -> useful.contains(it.knob())).toList();
      preparations.add(new Preparation(0, round, whole.effort(), whole.decompositions()));
    }
    if (preparations.isEmpty()) {
      preparations.add(plan.initial());
    }
  }

  /** The part of the count's steps that a knob names. */
  public long steps(Knob part) {
    return (long) (plan.policy().get(part) * steps);
  }

  /** The steps that simplifying took, up to the winner's stage. */
  public long simplifyingSteps() {
    return simplifyingSteps;
  }

  /** The instance that the winning attempt counted. */
  public CountingInstance instance() {
    return stage.problem();
  }

  /** Another formula's plain count, simplified as {@link #instance} was. */
  public CountingInstance simplifyAlike(Formula formula, Budget budget) {
    CountingInstance problem = Translation.of(formula, Question.PLAIN, budget);
    long scale = Plan.scale(problem);
    for (Preparation step : preparations) {
      if (!step.round().isEmpty()) {
        problem = Simplifier.simplify(problem, step.round(), scale * step.effort(), budget);
      }
    }
    return problem;
  }

  /** Counts an instance that is {@link #instance} with a few clauses more or fewer. */
  public Calculation countAlike(CountingInstance problem) {
    Stage first = new Stage(problem, stage.ranking());
    return new Portfolio(problem, first, plan.withPreparations(preparationsFor(problem)), cache);
  }

  /** #SAT from the clauses alone, without waiting for the stages up to the winner's. */
  public Calculation countAfresh(Formula formula) {
    List<Preparation> sooner = new ArrayList<>(plan.preparations());
    sooner.subList(0, stage.number()).replaceAll(it -> it.delayedBy(plan.turn() - it.start()));
    return new Planner(plan.withPreparations(sooner), cache, new BranchingOrder(plan))
        .count(formula, Question.PLAIN, formula);
  }

  /**
   * A search needs no preparation, unless many eliminated variables have come back. Another way
   * must be set up again. Either waits for one turn of the search, which settles a trivial
   * instance.
   */
  private List<Preparation> preparationsFor(CountingInstance problem) {
    int variables = stage.problem().variables();
    boolean hasGrown = problem.variables() > variables + variables / 8 + FEW_VARIABLES;
    if (way == Engine.SEARCH && !hasGrown) {
      return List.of();
    }
    Set<Technique> round = new LinkedHashSet<>(plan.initial().round());
    if (hasGrown) {
      preparations.forEach(step -> round.addAll(step.round()));
    }
    Preparation last = preparations.get(preparations.size() - 1);
    return List.of(
        new Preparation(
            plan.turn(),
            List.copyOf(round),
            last.effort(),
            way == Engine.ENUMERATION ? 0 : last.decompositions()));
  }
}
