package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.frontier.FrontierCount;
import dev.cnflens.count.frontier.PathCount;
import dev.cnflens.count.parity.GaussianElimination;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Forests;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Part;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sets up the counts of one document's formulas, which share a cache and a branching order. */
public final class Planner {
  private static final long EASY_STEPS_PER_LITERAL = 500;

  private final Plan plan;
  private final ComponentCache cache;
  private final BranchingOrder branchingOrder;

  public Planner(Plan plan, ComponentCache cache, BranchingOrder branchingOrder) {
    this.plan = plan;
    this.cache = cache;
    this.branchingOrder = branchingOrder;
  }

  /** Counts a formula that is the document, or differs from it in a few clauses or lacks some. */
  public Calculation count(Formula formula, Question question, Formula document) {
    return new FreshCount(formula, question, document);
  }

  /**
   * The answer for a part of a formula, unless it proves hard. It leaves no trace, and the
   * document's branching order is untouched.
   */
  public Optional<Exact> countEasy(
      Part part, Question question, CountOptions options, Budget budget) {
    if (!plan.policy().uses(Knob.PARTS) || options.engine() != Engine.AUTO) {
      return Optional.empty();
    }
    Formula formula = part.formula();
    Calculation count =
        new Planner(plan, cache, new BranchingOrder(plan))
            .count(formula, part.question(question), formula);
    CountOptions quiet = new CountOptions(Engine.AUTO, 1).withGoal(Goal.EXACT);
    long steps =
        plan.policy().whole(Knob.STAGE_1_START) + EASY_STEPS_PER_LITERAL * formula.literalCount();
    return budget.tryFor(steps, trial -> count.run(quiet, trial, bounds -> {}));
  }

  /** A count from the clauses alone. */
  private final class FreshCount implements Calculation {
    private final Formula formula;
    private final Question question;
    private final Formula document;
    private @Nullable Portfolio portfolio;
    private boolean isDivided;
    private Optional<PartwiseCount> partwise = Optional.empty();
    private long steps;

    FreshCount(Formula formula, Question question, Formula document) {
      this.formula = formula;
      this.question = question;
      this.document = document;
    }

    /** The whole algorithm. A later call goes on with the portfolio. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Only spares translating the same formula twice.
    public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
      Consumer<CountEvent> trace = options.trace();
      if (portfolio == null) {
        Optional<Exact> product = partwise(options, budget);
        if (product.isPresent()) {
          return product.get();
        }

        CountingInstance problem = Translation.of(formula, question, budget);
        trace.accept(new CountEvent.Began(Stage.sizeOf(problem)));

        if (usesPublishedMethods(options)) {
          Optional<BigInteger> models = LongClauses.count(formula, trace, budget);
          if (models.isPresent()) {
            return Exact.of(models.get());
          }
          boolean hadClauses = problem.cnf().clauses().length > 0;
          problem = Forests.splitOff(problem, budget);
          if (hadClauses && problem.cnf().clauses().length == 0) {
            trace.accept(new CountEvent.Counted(Engine.TREE));
            return new Exact(problem.scale().apply(problem.factor(), budget), true);
          }
        }

        if (plan.policy().uses(Knob.GAUSSIAN_ELIMINATION)) {
          problem = GaussianElimination.run(problem, document, trace, budget);
        }

        Optional<Exact> inOnePass = inOnePass(problem, options, budget);
        if (inOnePass.isPresent()) {
          trace.accept(new CountEvent.Remark("contracted in one pass over the variables"));
          trace.accept(new CountEvent.Counted(Engine.CONTRACTION));
          return inOnePass.get();
        }

        Stage first =
            formula == document
                ? branchingOrder.begin(problem, budget)
                : branchingOrder.begin(problem, document, budget);
        first.report(trace);
        portfolio =
            new Portfolio(problem, first, plan.delayedBy(branchingOrder.headStart()), cache);
      }
      long start = budget.spent();
      try {
        return portfolio.run(options, budget, progress);
      } finally {
        steps += budget.spent() - start;
      }
    }

    private Optional<Exact> partwise(CountOptions options, Budget budget) {
      if (!isDivided) {
        partwise = PartwiseCount.of(Planner.this, formula, question, budget);
        isDivided = true;
      }
      Optional<Exact> product = partwise.flatMap(count -> count.run(options, budget));
      if (product.isPresent()) {
        String parts = CountEvent.grouped(partwise.orElseThrow().parts());
        options.trace().accept(new CountEvent.Remark(parts + " bundles of small components"));
        options.trace().accept(new CountEvent.Counted(Engine.SEARCH));
      }
      partwise = Optional.empty();
      return product;
    }

    private boolean usesPublishedMethods(CountOptions options) {
      return options.engine() == Engine.AUTO
          && question.isPlain()
          && plan.policy().uses(Knob.PUBLISHED_METHODS);
    }

    /**
     * For a few large rules or one long, thin chain, this takes fewer steps than the first stage
     * would.
     */
    private Optional<Exact> inOnePass(
        CountingInstance problem, CountOptions options, Budget budget) {
      Policy policy = plan.policy();
      if (options.engine() != Engine.AUTO
          || !policy.uses(Knob.CONTRACTION)
          || !policy.uses(Knob.FRONTIER)) {
        return Optional.empty();
      }
      if (!document.hasHelpers()) {
        return PathCount.of(problem, budget);
      }
      CountingInstance propagated = Simplifier.simplify(problem, List.of(), 0, budget);
      long steps = Plan.scale(problem) * policy.whole(Knob.FRONTIER_TRIAL) * plan.turn();
      return FrontierCount.tryFor(steps, propagated, budget);
    }

    @Override
    public Optional<WinningSetup> winningSetup() {
      return portfolio == null || steps < plan.policy().whole(Knob.HARD_COUNT) * plan.turn()
          ? Optional.empty()
          : portfolio.winningSetup(plan, steps);
    }

    @Override
    public Bounds bounds() {
      return portfolio == null ? Bounds.trivial(formula, question) : portfolio.bounds();
    }

    @Override
    public long bytes() {
      return portfolio == null ? 0 : portfolio.bytes();
    }
  }
}
