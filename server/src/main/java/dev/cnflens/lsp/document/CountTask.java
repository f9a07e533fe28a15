package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.schedule.Priority;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The count of one question on one revision. It may take several attempts. Each ends when its time
 * is spent or the user stops it, and the counter resumes the search in the next. A stopped job
 * saves its search in the counter as it returns.
 */
public final class CountTask {
  /** Asks a counter. It runs on a worker. */
  @FunctionalInterface
  private interface Counting {
    CountState run(
        DocumentSnapshot document,
        Question question,
        CountLog trace,
        Budget budget,
        Consumer<Bounds> progress);
  }

  private final Revision revision;
  private final Priority priority;
  private final Counting counting;
  private final Consumer<CountTask> onChange;

  /** Empty if the text has an error or asks no single question. */
  private final Optional<Question> question;

  /** Set on first use, because the message for an unreadable text needs the line index. */
  private @Nullable CountState state;

  private CompletableFuture<CountState> attempt = new CompletableFuture<>();
  private final RestartableJob<CountState> job;
  private CountLog trace = new CountLog();
  private boolean stopping;
  private int waitingRequests;

  /** Whether the attempt under way was started by requests, none of which has been answered. */
  private boolean onlyForRequests;

  CountTask(Revision revision, Priority priority, Optional<Question> question) {
    this(revision, priority, question, CountTask::count, revision::countChanged);
  }

  private CountTask(
      Revision revision,
      Priority priority,
      Optional<Question> question,
      Counting counting,
      Consumer<CountTask> onChange) {
    this.counting = counting;
    this.onChange = onChange;
    this.revision = revision;
    this.priority = priority;
    this.job = new RestartableJob<>(revision, this::jobEnded);
    this.question = question;
  }

  /**
   * The count of the file's own question under assumptions. It runs beside the file's counts, with
   * one thread, and is for {@link #start} and {@link #stop} but not for requests to wait on.
   *
   * @param counter not the document's, which must keep the file's last version for the next edit
   */
  public static CountTask assuming(
      Revision revision, int[] literals, Counter counter, Runnable onChange) {
    CountOptions options = new CountOptions(Engine.AUTO, 1);
    Counting withUnits =
        (document, question, trace, budget, progress) ->
            CountState.of(
                counter.count(
                    document.formula().withUnits(literals),
                    question,
                    options.withTrace(trace),
                    budget,
                    progress),
                document.snapshot(),
                options.engine());
    return new CountTask(
        revision,
        Priority.VIEW,
        revision.ownCount().question(),
        withUnits,
        count -> onChange.run());
  }

  public Optional<Question> question() {
    return question;
  }

  public CountState state() {
    if (state == null) {
      state =
          question.isPresent() ? new CountState.Idle() : CountState.unreadable(revision.snapshot());
    }
    return state;
  }

  /** What the counter has done for this count so far. */
  public CountLog trace() {
    return trace;
  }

  public boolean isExact() {
    return state instanceof CountState.Exact;
  }

  /** Counts before all else, unless the answer is known or its time or memory has run out. */
  public CompletableFuture<CountState> demand() {
    CompletableFuture<CountState> end = addRequest();
    removeRequest(/* cancelled= */ false);
    return end;
  }

  /** As {@link #demand}, for a request that calls {@link #removeRequest} when it ends. */
  CompletableFuture<CountState> addRequest() {
    waitingRequests++;
    boolean running = state instanceof CountState.Running && !stopping;
    if (!running && !state().endedBy(Reason.TIME) && !state().endedBy(Reason.MEMORY)) {
      start();
      onlyForRequests = true;
    }
    if (!stopping) {
      job.promote(Priority.REQUESTED_COUNT);
    }
    return ended();
  }

  /** If requests started the attempt and the client has cancelled them all, this stops it. */
  void removeRequest(boolean cancelled) {
    waitingRequests--;
    if (!cancelled) {
      onlyForRequests = false;
      revision.wantSearches();
    } else if (onlyForRequests && waitingRequests == 0) {
      stop();
    }
  }

  /** The state in which the attempt under way ends, or the present one if there is none. */
  public CompletableFuture<CountState> ended() {
    return state instanceof CountState.Running
        ? attempt.copy()
        : CompletableFuture.completedFuture(state());
  }

  boolean hasStarted() {
    return question.isPresent() && !(state() instanceof CountState.Idle);
  }

  /** Begins an attempt if the count is idle or unfinished. It also undoes a pending stop. */
  public void start() {
    onlyForRequests = false;
    if (stopping) {
      stopping = false;
      submitSearch();
    } else if (question.isPresent()
        && (state() instanceof CountState.Idle || state instanceof CountState.Unfinished)) {
      state = new CountState.Running(state().bounds());
      attempt = new CompletableFuture<>();
      submitSearch();
      onChange.accept(this);
    }
  }

  /** Ends the attempt under way. The count keeps its bounds. */
  public void stop() {
    if (job.isActive() && !stopping) {
      stopping = true;
      submitBoundsQuery();
    }
  }

  /** Ends the work for good, and fails the futures that wait for it. */
  public void abandon() {
    job.cancel();
    attempt.completeExceptionally(new BudgetExceeded(Reason.CANCELLED));
  }

  private void submitSearch() {
    Question asked = question.orElseThrow();
    Consumer<Bounds> progress = revision.onLoop(this::tighten);
    // A count that goes on tells again what it has done.
    CountLog events = new CountLog();
    trace = events;
    job.run(
        priority,
        (document, budget) -> {
          CountState outcome = counting.run(document, asked, events, budget, progress);
          if (outcome.endedBy(Reason.CANCELLED)) {
            throw new BudgetExceeded(Reason.CANCELLED);
          }
          return outcome;
        });
  }

  /** Given a cancelled budget, the counter returns at once with the bounds that it has. */
  private void submitBoundsQuery() {
    Question asked = question.orElseThrow();
    Budget cancelled = revision.newBudget();
    cancelled.cancel();
    job.run(
        Priority.QUICK,
        (document, budget) ->
            counting.run(document, asked, new CountLog(), cancelled, bounds -> {}));
  }

  private static CountState count(
      DocumentSnapshot document,
      Question question,
      CountLog trace,
      Budget budget,
      Consumer<Bounds> progress) {
    CountOptions options = document.settings().options().withTrace(trace);
    Outcome outcome =
        document.counter().count(document.formula(), question, options, budget, progress);
    return CountState.of(outcome, document.snapshot(), options.engine());
  }

  private void tighten(Bounds bounds) {
    if (state instanceof CountState.Running) {
      state = new CountState.Running(Optional.of(bounds)).tightenedBy(state);
      onChange.accept(this);
    }
  }

  private void jobEnded(CountState outcome, @Nullable Throwable failure) {
    end(
        failure == null
            ? outcome.tightenedBy(state())
            : new CountState.Refused(Errors.messageOf(failure)));
  }

  private void end(CountState outcome) {
    state = outcome;
    stopping = false;
    if (isExact()) {
      // An edit often follows the count at once. This comes before the requests are answered,
      // because that lets the scheduler start the background jobs.
      revision.document().queue().expectTyping();
    }
    attempt.complete(outcome);
    onChange.accept(this);
    log();
  }

  private void log() {
    StringBuilder lines =
        new StringBuilder(
            "Count of %s, version %d".formatted(revision.document().uri(), revision.version()));
    trace.events(CountEvent.class).forEach(event -> lines.append("\n  ").append(event.describe()));
    revision.client().log(lines.toString());
  }
}
