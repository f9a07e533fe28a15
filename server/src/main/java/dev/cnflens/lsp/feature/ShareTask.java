package dev.cnflens.lsp.feature;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.variables.Shares;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.CountTask;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Priority;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one revision's own question and the variables' shares of it, under one set of
 * assumptions. Without any, it waits for the count that the lens shows instead of making its own.
 * With some, it reads both from a circuit. If that is slow, a count runs beside it, which has
 * bounds and an estimate to show, and can be stopped and resumed.
 */
final class ShareTask {
  private static final Duration WAIT_FOR_CIRCUIT = Duration.ofSeconds(1);

  private static final Duration WAIT_BEFORE_COUNTING = Duration.ofSeconds(1);

  private final Revision revision;
  private final Circuits circuits;
  private final int[] assumptions;
  private final Runnable onChange;
  private final CountTask count;
  private Budget limits;
  private Optional<Shares> shares = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private boolean started;
  private boolean reading;
  private boolean ended;
  private boolean stopped;
  private boolean cancelled;

  /** How many of the counts with and without assumptions were known when the last reading began. */
  private int knownAtStart;

  ShareTask(
      Revision revision, Circuits circuits, int[] assumptions, Counter counter, Runnable onChange) {
    this.revision = revision;
    this.circuits = circuits;
    this.assumptions = assumptions.clone();
    this.onChange = onChange;
    limits = revision.newBudget();
    count =
        assumptions.length == 0
            ? revision.ownCount()
            : CountTask.assuming(revision, this.assumptions, counter, this::countChanged);
  }

  /** The answer without assumptions, once it is known. */
  Optional<Rational> whole() {
    return value(revision.ownCount());
  }

  Optional<Shares> shares() {
    return shares.or(() -> value(count).map(Shares::onlyTotal));
  }

  /** How far the count has come. Once {@link #shares} has the answer, this says nothing. */
  CountState progress() {
    return count.state() instanceof CountState.Idle
        ? new CountState.Running(Optional.empty())
        : count.state();
  }

  boolean hasEnded() {
    return shortfall().isPresent() || (ended && failure.isEmpty());
  }

  /** Why there will be no count or not every share, if that is so. */
  Optional<String> shortfall() {
    CountState state = count.state();
    if (shares().isPresent()) {
      return failure;
    }
    boolean mayYetRead = assumptions.length > 0 && !ended;
    return state instanceof CountState.Unfinished && !mayYetRead
        ? Optional.of("There are no shares, since the count has not finished.")
        : state.obstacle().filter(any -> !mayYetRead || count.question().isEmpty());
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The count's end comes as an event.
  void start() {
    started = true;
    if (assumptions.length > 0) {
      revision.loop().after(WAIT_BEFORE_COUNTING, this::countIfUnknown);
    } else if (count.state() instanceof CountState.Idle) {
      count.demand();
    }
    readIfDue();
  }

  /** Stops the search for the answer under assumptions, which keeps its bounds. */
  void stopCounting() {
    if (assumptions.length > 0 && shares().isEmpty()) {
      countIfUnknown();
      count.stop();
      limits.cancel();
      stopped = true;
      ended = true;
      failure = Optional.of("The count was stopped.");
      onChange.run();
    }
  }

  void keepCounting() {
    if (assumptions.length == 0) {
      revision.keepCounting();
    } else if (shares().isEmpty() && !cancelled) {
      stopped = false;
      count.start();
    }
  }

  /** Called whenever a count changes. One that has succeeded may let a failed reading succeed. */
  void readIfDue() {
    if (failure.isPresent() && !stopped && knownCounts() > knownAtStart) {
      failure = Optional.empty();
      reading = false;
      ended = false;
    }
    if (started
        && !cancelled
        && !reading
        && count.question().isPresent()
        && (assumptions.length > 0 || count.isExact())) {
      reading = true;
      knownAtStart = knownCounts();
      Budget own = revision.newBudget();
      limits = own;
      revision
          .loop()
          .whenDone(
              read(count.question().get(), own),
              (result, thrown) -> {
                if (!own.isCancelled()) {
                  readEnded(result, thrown);
                }
              });
    }
  }

  void cancel() {
    cancelled = true;
    limits.cancel();
    dropOwnCount();
  }

  private int knownCounts() {
    return (revision.ownCount().isExact() ? 1 : 0) + (count.isExact() ? 1 : 0);
  }

  private void countIfUnknown() {
    if (!cancelled
        && !revision.isStale()
        && shares.isEmpty()
        && count.state() instanceof CountState.Idle) {
      count.start();
    }
  }

  private void dropOwnCount() {
    if (assumptions.length > 0) {
      count.abandon();
    }
  }

  private void countChanged() {
    readIfDue();
    onChange.run();
  }

  private static Optional<Rational> value(CountTask count) {
    return count.state() instanceof CountState.Exact exact
        ? Optional.of(exact.outcome().value())
        : Optional.empty();
  }

  private CompletableFuture<Shares> read(Question question, Budget limits) {
    int variables = revision.snapshot().formula().ownVariables();
    Consumer<Shares> progress = revision.onLoop(this::update);
    BiFunction<ModelSpace, Budget, Shares> read =
        (space, budget) -> Shares.read(space, question, variables, budget, progress);
    if (assumptions.length == 0) {
      return circuits.read(count, limits, read);
    }
    int[] assumed = assumptions;
    Task<Shares> underAssumptions =
        (document, budget) ->
            read.apply(
                document.counter().modelSpace(document.formula(), question, assumed, budget),
                budget);
    // Assumptions may make a formula easy whose own circuit takes long.
    return revision
        .loop()
        .waitFor(circuits.awaitCompilation(revision.ownCount()), WAIT_FOR_CIRCUIT)
        .thenCompose(over -> revision.submit(Priority.VIEW, limits, underAssumptions).result());
  }

  private void readEnded(Shares result, @Nullable Throwable thrown) {
    ended = true;
    if (thrown == null) {
      update(result);
      return;
    }
    failure = Optional.of("Not every share is known. " + Errors.messageOf(thrown));
    countIfUnknown();
    countChanged();
  }

  private void update(Shares sofar) {
    shares = Optional.of(sofar);
    dropOwnCount();
    onChange.run();
  }
}
