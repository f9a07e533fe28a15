package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Which of a {@link Portfolio}'s attempts finished a hard count. A formula that differs in a few
 * clauses is best counted the same way, without the attempts that lost. If a search won, the same
 * simplifications and the same branching order also lead to components that the cache holds.
 */
public final class Precedent {
  /** A count of fewer turns than this is quick enough to need no precedent. */
  static final int FEWEST_TURNS = 40;

  /** An instance with this many variables more, and an eighth, needs simplifying again. */
  private static final int FEW_VARIABLES = 32;

  private static final double MUCH_SMALLER = 0.98;

  /**
   * @param stages the first stage, and then that of each preparation up to the winner's
   * @param steps those of the winning attempt alone
   */
  record Winner(List<Stage> stages, Engine strategy, long steps) {}

  private final Plan plan;
  private final ComponentCache cache;
  private final Stage stage;
  private final Engine strategy;
  private final long steps;
  private final long winnersSteps;

  /** The preparations that led to the stage, without the techniques that changed nothing. */
  private final List<Preparation> preparations = new ArrayList<>();

  Precedent(Plan plan, ComponentCache cache, Winner winner, long steps) {
    this.plan = plan;
    this.cache = cache;
    this.steps = steps;
    winnersSteps = winner.steps();
    stage = winner.stages().get(winner.stages().size() - 1);
    strategy = winner.strategy();
    for (int i = 1; i < winner.stages().size(); i++) {
      Preparation whole = plan.preparations().get(i - 1);
      Stage made = winner.stages().get(i);
      // Only a search gains by repeating every small change, since its cache holds the result.
      boolean matters =
          strategy == Engine.SEARCH || isMuchSmaller(made, winner.stages().get(i - 1));
      List<Technique> round =
          whole.round().stream()
              .filter(
                  it ->
                      matters
                          && made.effects().stream()
                              .anyMatch(e -> e.technique() == it.knob() && e.changedAnything()))
              .toList();
      preparations.add(new Preparation(0, round, whole.effort(), whole.decompositions()));
    }
    if (preparations.isEmpty()) {
      preparations.add(plan.initial());
    }
  }

  /** What the count took on the thread that asked for it. */
  public long steps() {
    return steps;
  }

  /**
   * Whether the winner followed no decomposition, so that its time goes by the models it visits.
   */
  public boolean backtracks() {
    return strategy == Engine.SEARCH ? !stage.ranking().isNarrow() : strategy == Engine.ENUMERATION;
  }

  /** Whether a search won, and took at least a third of the steps. */
  public boolean isMostlySearch() {
    return strategy == Engine.SEARCH && winnersSteps >= steps / 3;
  }

  public Engine strategy() {
    return strategy;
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
    Portfolio portfolio =
        new Portfolio(problem, first, plan.withPreparations(preparationsFor(problem)), cache);
    return new Calculation() {
      @Override
      public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
        return portfolio.run(options, budget, progress);
      }

      @Override
      public Bounds bounds() {
        return portfolio.bounds();
      }

      @Override
      public long bytes() {
        return portfolio.bytes();
      }

      @Override
      public long remainingSteps() {
        return portfolio.remainingSteps();
      }
    };
  }

  /** #SAT as a newly opened document's is counted, except that the cache is warm. */
  public Calculation countAfresh(Formula formula) {
    return new Planner(plan, cache, new BranchingOrder(plan))
        .count(formula, Question.PLAIN, formula);
  }

  /**
   * A search needs no preparation, unless many eliminated variables have come back. A strategy must
   * be set up again. Either waits for one turn of the search, which settles a trivial instance.
   */
  private List<Preparation> preparationsFor(CountingInstance problem) {
    int variables = stage.problem().variables();
    boolean hasGrown = problem.variables() > variables + variables / 8 + FEW_VARIABLES;
    if (strategy == Engine.SEARCH && !hasGrown) {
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
            strategy == Engine.ENUMERATION ? 0 : last.decompositions()));
  }

  private static boolean isMuchSmaller(Stage stage, Stage other) {
    CountingInstance one = stage.problem();
    return one.variables() < MUCH_SMALLER * other.problem().variables()
        || (double) one.cnf().size() < MUCH_SMALLER * (double) other.problem().cnf().size();
  }
}
