package dev.cnflens.lsp.feature;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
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
 */
final class ShareTask {
  private static final Duration WAIT_FOR_CIRCUIT = Duration.ofSeconds(1);

  private final Revision revision;
  private final Circuits circuits;
  private final int[] assumptions;
  private final Runnable onChange;
  private final Budget limits;
  private Optional<Shares> shares = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private boolean started;
  private boolean reading;
  private boolean ended;

  /** Whether the count without assumptions was known when the last attempt began. */
  private boolean countWasKnown;

  ShareTask(Revision revision, Circuits circuits, int[] assumptions, Runnable onChange) {
    this.revision = revision;
    this.circuits = circuits;
    this.assumptions = assumptions.clone();
    this.onChange = onChange;
    limits = revision.newBudget();
  }

  /** The answer without assumptions, once it is known. */
  Optional<Rational> whole() {
    return count().state() instanceof CountState.Exact exact
        ? Optional.of(exact.outcome().value())
        : Optional.empty();
  }

  Optional<Shares> shares() {
    return assumptions.length == 0 ? shares.or(() -> whole().map(Shares::onlyTotal)) : shares;
  }

  boolean hasEnded() {
    return ended || shortfall().isPresent();
  }

  /** Why there will be no count or not every share, if that is so. */
  Optional<String> shortfall() {
    CountState state = count().state();
    if (count().question().isEmpty()) {
      return state.obstacle();
    }
    if (assumptions.length == 0 && state instanceof CountState.Unfinished) {
      return Optional.of("There are no shares, since the count has not finished.");
    }
    return assumptions.length == 0 ? failure.or(state::obstacle) : failure;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The count's end comes as an event.
  void start() {
    started = true;
    if (assumptions.length == 0 && count().state() instanceof CountState.Idle) {
      count().demand();
    }
    readIfDue();
  }

  /** Called whenever a count changes. The file's own count may succeed where this has failed. */
  void readIfDue() {
    if (failure.isPresent() && !countWasKnown && count().isExact()) {
      failure = Optional.empty();
      reading = false;
      ended = false;
    }
    if (started
        && !reading
        && count().question().isPresent()
        && (assumptions.length > 0 || count().isExact())) {
      reading = true;
      countWasKnown = count().isExact();
      revision.loop().whenDone(read(count().question().get()), this::readEnded);
    }
  }

  void cancel() {
    limits.cancel();
  }

  private CompletableFuture<Shares> read(Question question) {
    int variables = revision.snapshot().formula().ownVariables();
    Consumer<Shares> progress = revision.onLoop(this::update);
    BiFunction<ModelSpace, Budget, Shares> read =
        (space, budget) -> Shares.read(space, question, variables, budget, progress);
    if (assumptions.length == 0) {
      return circuits.read(count(), limits, read);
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
        .waitFor(circuits.awaitCompilation(count()), WAIT_FOR_CIRCUIT)
        .thenCompose(over -> revision.submit(Priority.VIEW, limits, underAssumptions).result());
  }

  private void readEnded(Shares result, @Nullable Throwable thrown) {
    if (limits.isCancelled()) {
      return;
    }
    ended = true;
    if (thrown == null) {
      shares = Optional.of(result);
    } else {
      String missing = shares().isEmpty() ? "There is no count. " : "Not every share is known. ";
      failure = Optional.of(missing + Errors.messageOf(thrown));
    }
    onChange.run();
  }

  private void update(Shares sofar) {
    shares = Optional.of(sofar);
    onChange.run();
  }

  private CountTask count() {
    return revision.ownCount();
  }
}
