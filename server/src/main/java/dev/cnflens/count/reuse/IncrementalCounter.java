package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.EditRoute;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.cache.Evictable;
import dev.cnflens.count.plan.BranchingOrder;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.Compilation;
import dev.cnflens.count.plan.Planner;
import dev.cnflens.count.reuse.StoppedCountSlot.Stopped;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers one type of question about a document's successive versions, in the cheapest way that
 * applies: by a remembered answer, by going on with a stopped calculation, by adjusting the
 * baseline or the last answer, or afresh.
 */
public final class IncrementalCounter {
  private static final int MOST_ADJUSTED_CLAUSES = 3;

  /** An adjustment this cheap is no reason to look for a better order. */
  private static final long NEGLIGIBLE_STEPS = 2_000_000;

  /** The cost is the most steps that a count of the document has taken. */
  private record Answered(Formula formula, Question question, Exact answer, long cost) {}

  private final Planner planner;
  private final BranchingOrder branchingOrder;
  private final ResultCache answers;
  private final StoppedCountSlot stopped;
  private final Evictable<Baseline> baseline;
  private final HardEdits hardEdits;
  private volatile @Nullable Answered last;

  public IncrementalCounter(
      Planner planner, BranchingOrder branchingOrder, ResultCache answers, ComponentCache cache) {
    this.planner = planner;
    this.branchingOrder = branchingOrder;
    this.answers = answers;
    stopped = new StoppedCountSlot(cache.newEvictable());
    baseline = cache.newEvictable();
    hardEdits = new HardEdits(planner, cache.newEvictable());
  }

  /** Lets later counts start from a version's models. Only for #SAT. */
  public void startFrom(Baseline version) {
    baseline.keep(version, version.compilation().circuit().bytes());
  }

  /** The baseline's circuit, if that is of this very formula. */
  public Optional<Compilation> compiled(Formula formula) {
    return Optional.ofNullable(baseline.get())
        .filter(version -> version.formula().equals(formula))
        .map(Baseline::compilation);
  }

  public Outcome count(
      Formula formula,
      Question question,
      CountOptions options,
      Budget budget,
      Consumer<Bounds> progress) {
    long ticket = stopped.nextTicket(budget);
    Answered before = last;
    Fingerprint fingerprint = Fingerprint.of(formula, question);
    Stopped resumable = stopped.take(fingerprint);
    long start = budget.spent() - (resumable == null ? 0 : resumable.steps());
    Exact answer = answers.get(fingerprint);
    if (answer != null) {
      options.traceRoute("these clauses were counted lately");
    } else {
      CountLog log = new CountLog();
      CountOptions logged = options.withTrace(log.andThen(options.trace()));
      if (resumable != null) {
        resumable.retell(logged.trace());
      }
      Calculation calculation =
          resumable != null
              ? resumable.calculation()
              : calculation(before, formula, question, logged, budget);
      try {
        answer = calculation.run(logged, budget, progress);
      } catch (BudgetExceeded e) {
        Bounds bounds = calculation.bounds();
        stopped.offer(new Stopped(fingerprint, calculation, log, ticket, budget.spent() - start));
        return new Outcome.Unfinished(e.reason(), bounds);
      }
      answers.put(fingerprint, answer);
      if (question.isPlain()) {
        calculation.winningSetup().ifPresent(setup -> hardEdits.follow(formula, setup));
      }
    }
    stopped.noteFinished(fingerprint, ticket);
    long cost = budget.spent() - start;
    if (before != null && cost > 2 * before.cost() + NEGLIGIBLE_STEPS) {
      // Edits have tied together what the order keeps apart.
      branchingOrder.discardOrder();
    }
    long highest = Math.max(cost, before == null ? 0 : before.cost());
    branchingOrder.noteCost(formula, highest);
    last = new Answered(formula, question, answer, highest);
    return answer;
  }

  public void clear() {
    last = null;
  }

  private Calculation calculation(
      @Nullable Answered before,
      Formula formula,
      Question question,
      CountOptions options,
      Budget budget) {
    Optional<Exact> byComponents =
        Optional.ofNullable(before)
            .filter(old -> old.question().equals(question))
            .flatMap(
                old ->
                    ComponentEdit.count(
                        planner, old.formula(), old.answer(), formula, question, options, budget));
    if (byComponents.isPresent()) {
      options.traceRoute("only the components that have changed are counted");
      return new KnownCount(byComponents.get());
    }
    Optional<ClauseDelta> difference =
        before == null
            ? Optional.empty()
            : ClauseDelta.between(before.formula(), formula, MOST_ADJUSTED_CLAUSES, budget);
    Calculation shortcut = fromBaseline(formula, difference, options, budget);
    if (shortcut != null) {
      return shortcut;
    } else if (before == null || difference.isEmpty()) {
      if (before != null) {
        options
            .trace()
            .accept(new EditRoute("no shortcut applies, so the count begins afresh", true));
      }
      branchingOrder.discardOrder();
      hardEdits.forget();
    } else if (question.isPlain()) {
      options.traceRoute("since the last count, " + difference.get().describe());
      BigInteger models = before.answer().models();
      return hardEdits.orRecount(
          DeltaCount.between(before.formula(), models, formula, difference.get(), hardEdits),
          formula,
          budget);
    } else if (difference.get().size() == 0
        && formula.variables() == before.formula().variables()
        && question.equals(before.question())) {
      options.traceRoute("no clause that matters has changed");
      return new KnownCount(before.answer());
    }
    return planner.count(formula, question, formula);
  }

  /**
   * An adjustment of the baseline, unless that takes as many searches as one of the last answer.
   */
  private @Nullable Calculation fromBaseline(
      Formula formula, Optional<ClauseDelta> sinceLast, CountOptions options, Budget budget) {
    Baseline base = baseline.get();
    int searches = sinceLast.map(ClauseDelta::size).orElse(Integer.MAX_VALUE);
    if (base == null || searches == 0) {
      return null;
    }
    ClauseDelta difference =
        ClauseDelta.between(base.formula(), formula, MOST_ADJUSTED_CLAUSES, budget).orElse(null);
    if (difference == null || difference.removed().size() >= searches) {
      return null;
    }
    options.traceRoute("since the last version with a circuit, " + difference.describe());
    int variables = Math.max(base.formula().variables(), formula.variables());
    BigInteger models = base.modelsWith(difference.added(), variables, budget);
    return hardEdits.orRecount(
        DeltaCount.removing(difference.removed(), models, variables, formula, hardEdits),
        formula,
        budget);
  }
}
