package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.lens.Counts;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.schedule.EventLoop;
import dev.cnflens.lsp.schedule.Job;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.schedule.Scheduler;
import dev.cnflens.lsp.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One parsed version of a document, with its counts. The next edit makes it stale, which cancels
 * all its jobs. Only the event loop uses it; jobs get its {@link DocumentSnapshot}.
 */
public final class Revision {
  private final OpenDocument document;
  private final DocumentSnapshot input;
  private final Budget lifetime = Budget.unlimited();
  private final CountTask plain;
  private final CountTask own;

  private final List<EventLoop.Timer> timers = new ArrayList<>();
  private boolean searchesWanted;

  Revision(OpenDocument document, DocumentSnapshot input) {
    this.document = document;
    this.input = input;
    var reading = input.snapshot().reading();
    boolean countable = reading.isCountable();
    plain =
        new CountTask(
            this, Priority.PLAIN_COUNT, Optional.of(Question.PLAIN).filter(any -> countable));
    own =
        Counts.hasOwnQuestion(reading)
            ? new CountTask(this, Priority.OWN_COUNT, reading.question().filter(any -> countable))
            : plain;
  }

  /** The count of #SAT. */
  public CountTask plainCount() {
    return plain;
  }

  /** The count of the file's weighted or projected question, or of #SAT if it has none. */
  public CountTask ownCount() {
    return own;
  }

  /** Puts the document first, and starts its counts or lets unfinished ones go on. */
  public void keepCounting() {
    document.queue().moveToFront();
    startCounts();
    document.queue().reschedule();
  }

  public void stopCounting() {
    own.stop();
    plain.stop();
  }

  /**
   * Whether searches may start that the user has not asked for. With automatic counting off, they
   * may not until a count has been asked for.
   */
  public boolean maySearch() {
    return plain.hasStarted() || own.hasStarted();
  }

  /** Completes when the counts that are running now have ended. */
  public CompletableFuture<?> countsEnded() {
    return CompletableFuture.allOf(own.ended(), plain.ended());
  }

  /** Starts a job that ends with this revision. A search gets the time that the settings allow. */
  public <T> Job<T> submit(Priority priority, Task<T> task) {
    return submit(priority, newBudget(), task);
  }

  /** Starts a job that ends when {@code limits}, usually from {@link #newBudget}, is cancelled. */
  public <T> Job<T> submit(Priority priority, Budget limits, Task<T> task) {
    DocumentSnapshot snapshot = input;
    Function<Budget, T> work = budget -> task.run(snapshot, budget);
    return priority == Priority.QUICK
        ? document.queue().submit(priority, limits, work)
        : document.queue().submit(priority, limits, settings().timeout(), work);
  }

  /** Passes a job's result on, if it has one and this revision is still current. */
  public <T> void onResult(CompletableFuture<T> result, Consumer<T> listener) {
    loop()
        .whenDone(
            result,
            (value, failure) -> {
              if (failure != null) {
                document.session().faults().report(failure);
              } else if (!isStale()) {
                listener.accept(value);
              }
            });
  }

  /**
   * A way for a job to send partial results. The job calls what this returns; the listener gets
   * each value on the loop, before the job's result, unless this revision is stale by then.
   */
  public <T> Consumer<T> onLoop(Consumer<T> listener) {
    EventLoop loop = loop();
    return value ->
        loop.execute(
            () -> {
              if (!isStale()) {
                listener.accept(value);
              }
            });
  }

  /** Runs an event on the loop after a moment, unless an edit comes first. */
  public void afterTypingPause(Runnable event) {
    timers.add(loop().after(Scheduler.TYPING_PAUSE, event));
  }

  /** A budget that ends with this revision, and leaves most of the heap to caches and texts. */
  public Budget newBudget() {
    long spare = Runtime.getRuntime().maxMemory() / 4;
    return lifetime.withMemory(Math.min(spare, document.session().settings().memoryBytes()));
  }

  public boolean isStale() {
    return lifetime.isCancelled();
  }

  public OpenDocument document() {
    return document;
  }

  public Snapshot snapshot() {
    return input.snapshot();
  }

  public int version() {
    return input.version();
  }

  public Settings.Counting settings() {
    return input.settings();
  }

  public EventLoop loop() {
    return document.session().loop();
  }

  public Client client() {
    return document.session().client();
  }

  void startCounts() {
    own.start();
    plain.start();
    wantSearches();
  }

  /** Lets the features start their background searches, the first time that it is called. */
  void wantSearches() {
    if (!searchesWanted && maySearch() && !isStale()) {
      searchesWanted = true;
      document.notifyFeatures(feature -> feature.onSearchesWanted(this));
    }
  }

  void countChanged(CountTask count) {
    document.notifyFeatures(feature -> feature.onCountChange(this));
    if (count == plain && count.isExact()) {
      document.notifyFeatures(feature -> feature.onExactCount(this));
    }
  }

  void cancel() {
    lifetime.cancel();
    timers.forEach(EventLoop.Timer::cancel);
    own.abandon();
    plain.abandon();
  }
}
