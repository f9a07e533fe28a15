package dev.cnflens.count.plan;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.Turns;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountEvent.Ending;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.contraction.TableContraction;
import dev.cnflens.count.enumerate.Enumerator;
import dev.cnflens.count.enumerate.ListingCount;
import dev.cnflens.count.frontier.FrontierCount;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.count.problem.Scale;
import dev.cnflens.count.search.Interval;
import dev.cnflens.count.search.QuickBounds;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts an instance in several ways at once, until one of them finishes. A search begins on the
 * first stage. As the count proves hard, {@link #prepareStage} makes ever simpler stages, and each
 * way begins on those or moves to them. All of them take {@link Turns}, by the {@link #share} of
 * each.
 */
final class Portfolio implements Calculation {
  private static final List<Engine> WAYS =
      List.of(Engine.SEARCH, Engine.CONTRACTION, Engine.ENUMERATION);

  private final CountingInstance problem;
  private final Plan plan;
  private final Policy policy;
  private final long scale;
  private final ComponentCache cache;
  private final Approximation approximation;
  private final Turns<Attempt> turns = new Turns<>();
  private final List<Stage> stages = new CopyOnWriteArrayList<>();
  private final List<Attempt> attempts = new CopyOnWriteArrayList<>();

  /** Those of all attempts, also of the ones that have ended. */
  private final AtomicLong steps = new AtomicLong();

  /** Those of the run under way. */
  private volatile CountOptions options = CountOptions.DEFAULT;

  /** Why the last way to decline a stage did so. */
  private volatile @Nullable NotApplicable refusal;

  private volatile boolean hasLackedMemory;
  private volatile boolean hasModel;
  private @Nullable Attempt winner;
  private @Nullable Interval proven;

  Portfolio(CountingInstance problem, Stage first, Plan plan, ComponentCache cache) {
    this.problem = problem;
    this.plan = plan;
    this.cache = cache;
    policy = plan.policy();
    scale = Plan.scale(problem);
    stages.add(first);
    approximation = new Approximation(this, problem, first.problem(), plan, cache);
    turns.add(approximation);
    turns.add(new FrontierStart());
    turns.add(new NextStage());
  }

  @Override
  public Exact run(CountOptions options, Budget budget, Consumer<Bounds> progress) {
    this.options = options;
    approximation.aimAt(options.goal());
    if (attempts.isEmpty()) {
      beginUnprepared(stages.get(stages.size() - 1));
    }
    try {
      if (winner == null) {
        winner =
            new CountingThreads(turns, budget)
                .run(() -> isHard() ? options.threads() : 1, () -> progress.accept(bounds()));
      }
    } finally {
      attempts.forEach(it -> report(it, it.equals(winner) ? Ending.FINISHED : Ending.STOPPED));
    }
    options.trace().accept(new CountEvent.Counted(winner.way));
    return new Exact(problem.scale().apply(winner.finished(), budget), hasModel);
  }

  /** Begins the ways that need no preparation. Without hidden variables the search lists well. */
  private void beginUnprepared(Stage stage) {
    if (uses(Engine.SEARCH)) {
      begin(new Attempt(this, stage, Engine.SEARCH, new SearchPart(stage, policy, cache)));
    }
    if (uses(Engine.LISTING) && (problem.isProjected() || !uses(Engine.SEARCH))) {
      begin(new Attempt(this, stage, Engine.LISTING, new ListingCount(stage.problem())));
    }
  }

  /** Simplifies, decomposes, and begins each way that applies to the result. */
  private void prepareStage(Preparation preparation, Budget budget) {
    long effort = scale * preparation.effort();
    Simplifier.Result simpler = Simplifier.run(simplest(), preparation.round(), effort, budget);
    Ranking ranking =
        Ranking.of(simpler.problem(), preparation.decompositions(), effort, policy, budget);
    Stage stage = new Stage(stages.size(), simpler.problem(), ranking, simpler.effects());
    stage.report(options.trace());
    List<Attempt> applicable = new ArrayList<>();
    for (Engine way : WAYS.stream().filter(this::uses).toList()) {
      try {
        applicable.add(attempt(way, stage, preparation.effort(), budget));
      } catch (NotApplicable e) {
        decline(stage, way, e);
      }
    }
    stages.add(stage);
    applicable.forEach(this::begin);
  }

  private Attempt attempt(Engine way, Stage stage, long effort, Budget budget) {
    ResumableCount count;
    if (way == Engine.SEARCH || stage.isSolved()) {
      count = new SearchPart(stage, policy, cache);
    } else if (way == Engine.CONTRACTION) {
      count = TableContraction.of(stage.problem(), stage.ranking(), budget);
    } else if (stage.ranking().isNarrow() && uses(Engine.SEARCH)) {
      // On a structured formula its estimate is far too low.
      throw new NotApplicable("leaves a narrow decomposition to the other ways");
    } else {
      count = Enumerator.of(stage.problem(), effort / 4, budget);
    }
    return new Attempt(this, stage, way, count);
  }

  /** Each way runs on one stage only: the one that looks best for it. */
  private void begin(Attempt attempt) {
    for (Attempt running : attempts.stream().filter(it -> it.way == attempt.way).toList()) {
      if (!isWorthStartingOver(attempt, running)) {
        NotApplicable cause = new NotApplicable("goes on with stage " + running.stage.number());
        decline(attempt.stage, attempt.way, cause);
        return;
      } else if (running.way == Engine.SEARCH && options.goal() != Goal.EXACT) {
        collectProvenBounds();
      }
      end(running, Ending.REPLACED);
    }
    attempts.add(attempt);
    turns.add(attempt);
    long expected = attempt.remainingSteps();
    OptionalLong outlook =
        expected == ResumableCount.UNKNOWN_STEPS ? OptionalLong.empty() : OptionalLong.of(expected);
    options
        .trace()
        .accept(new CountEvent.AttemptBegan(attempt.stage.number(), attempt.way, outlook));
  }

  private boolean isWorthStartingOver(Attempt fresh, Attempt running) {
    return fresh.way == Engine.SEARCH
        ? fresh.stage.isSolved() || fresh.stage.looksEasierThan(running.stage)
        : policy.get(Knob.RESTART_GAIN) * (double) fresh.remainingSteps()
            < (double) running.stepsToBeat();
  }

  /** An attempt that cannot tell how many steps it needs, as the search never can, has 1. */
  double share(Attempt attempt) {
    long remaining = attempt.remainingSteps();
    if (remaining == ResumableCount.UNKNOWN_STEPS) {
      return 1;
    } else if (endsWithin(Knob.SOON, remaining)) {
      return policy.get(Knob.SOON_SHARE);
    }
    return policy.get(endsWithin(Knob.DISTANT, remaining) ? Knob.LATER_SHARE : Knob.DISTANT_SHARE);
  }

  /** While stages remain, the search leaves one thread for them. */
  int threadsFor(Attempt attempt) {
    if (attempt.way == Engine.SEARCH) {
      return options.threads() - (stages.size() <= plan.preparations().size() ? 1 : 0);
    }
    return share(attempt) >= 1 || !uses(Engine.SEARCH) ? options.threads() : 1;
  }

  long turnSteps() {
    return plan.turn() * scale;
  }

  void noteTurn(long turnSteps, boolean foundModel) {
    steps.addAndGet(turnSteps);
    if (foundModel) {
      hasModel = true;
    }
  }

  /** Ends an attempt that has found out only now that it does not apply. */
  void giveUp(Attempt attempt, NotApplicable cause) {
    decline(attempt.stage, attempt.way, cause);
    end(attempt, Ending.STOPPED);
  }

  private void decline(Stage stage, Engine way, NotApplicable cause) {
    options.trace().accept(new CountEvent.Declined(stage.number(), way, cause.phrase()));
    refusal = cause;
  }

  void end(Attempt attempt, Ending ending) {
    if (ending == Ending.OUT_OF_MEMORY) {
      hasLackedMemory = true;
    }
    turns.remove(attempt);
    if (attempts.remove(attempt)) {
      report(attempt, ending);
    }
  }

  @Override
  public Bounds bounds() {
    Interval known = approximation.narrow(collectProvenBounds());
    Scale toAnswer = problem.scale();
    boolean flips = toAnswer.numerator().signum() < 0;
    return new Bounds(
        toAnswer.below(flips ? known.upper() : known.lower()),
        toAnswer.above(flips ? known.lower() : known.upper()),
        hasModel || approximation.hasModel(),
        approximation.estimation());
  }

  /** Takes in what the search has proven, which then outlasts it. */
  private synchronized Interval collectProvenBounds() {
    Interval known = proven != null ? proven : QuickBounds.of(problem).times(problem.factor());
    if (!problem.hasNegativeWeight()) {
      for (Attempt attempt : attempts) {
        known = attempt.narrow(known);
      }
    }
    assert known.lower().compareTo(known.upper()) <= 0 : "the attempts contradict each other";
    proven = known;
    return known;
  }

  /** About the memory that it holds, apart from the cache. */
  @Override
  public long bytes() {
    return attempts.stream().mapToLong(Attempt::bytes).sum() + approximation.bytes();
  }

  /** The steps that all attempts have taken. */
  long steps() {
    return steps.get();
  }

  /** The fewest steps that an attempt expects to need, if any can tell. */
  @Override
  public long remainingSteps() {
    long fewest = ResumableCount.UNKNOWN_STEPS;
    for (Attempt attempt : attempts) {
      fewest = Math.min(fewest, attempt.remainingSteps());
    }
    return fewest;
  }

  /** The instance of the latest stage; at first the clauses as they were given. */
  CountingInstance simplest() {
    return stages.size() == 1 ? problem : stages.get(stages.size() - 1).problem();
  }

  /** How it finished, in so many steps, unless that was before any preparation. */
  Optional<WinningSetup> winningSetup(Plan standard, long steps) {
    return Optional.ofNullable(winner)
        .filter(any -> stages.size() > 1)
        .map(
            it ->
                new WinningSetup(
                    standard,
                    cache,
                    List.copyOf(stages).subList(0, it.stage.number() + 1),
                    it.way,
                    steps));
  }

  private boolean uses(Engine way) {
    return options.engine() == Engine.AUTO ? policy.uses(way.knob()) : options.engine() == way;
  }

  private boolean endsWithin(Knob factor, long remainingSteps) {
    return (double) remainingSteps <= policy.get(factor) * (double) steps();
  }

  /** Whether the first search has run for so long that more threads are worth starting. */
  private boolean isHard() {
    return stages.size() > 1 || plan.preparations().isEmpty() || isStageDue();
  }

  private boolean isStageDue() {
    int next = stages.size() - 1;
    return next < plan.preparations().size()
        && steps() / scale >= plan.preparations().get(next).start()
        && !endsWithin(Knob.STAGES_WAIT, remainingSteps());
  }

  private void report(Attempt attempt, Ending ending) {
    options
        .trace()
        .accept(
            new CountEvent.AttemptEnded(
                attempt.stage.number(), attempt.way, ending, attempt.steps()));
  }

  /** Begins to contract in the order of the gates, once the search has had its first turn. */
  private final class FrontierStart implements Turns.Contender<Attempt> {
    @Override
    public Optional<Attempt> takeTurn(Budget budget) {
      if (uses(Engine.CONTRACTION) && policy.uses(Knob.FRONTIER)) {
        FrontierCount.of(stages.get(0).problem(), budget)
            .map(count -> new Attempt(Portfolio.this, stages.get(0), Engine.CONTRACTION, count))
            .ifPresent(Portfolio.this::begin);
      }
      turns.remove(this);
      return Optional.empty();
    }

    @Override
    public double share() {
      return attempts.isEmpty() || steps() > 0 ? Turns.NEXT : 0;
    }

    @Override
    public boolean leadsToResult() {
      return false;
    }
  }

  /** The preparation of the next stage, which waits until it is due or no attempt is left. */
  private final class NextStage implements Turns.Contender<Attempt> {
    @Override
    public Optional<Attempt> takeTurn(Budget budget) {
      if (stages.size() <= plan.preparations().size()) {
        prepareStage(plan.preparations().get(stages.size() - 1), budget);
      } else if (attempts.isEmpty() && !hasLackedMemory && refusal != null) {
        throw refusal;
      } else {
        turns.remove(this);
      }
      return Optional.empty();
    }

    @Override
    public double share() {
      return attempts.isEmpty() || isStageDue() ? Turns.NEXT : 0;
    }
  }
}
