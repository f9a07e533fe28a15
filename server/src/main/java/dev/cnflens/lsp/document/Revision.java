package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.lens.Counts;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.schedule.Job;
import dev.cnflens.lsp.schedule.Rank;
import dev.cnflens.lsp.schedule.Workers;
import dev.cnflens.lsp.settings.Settings;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One version of a document's text, with all the work on it, which the next version cancels. */
public final class Revision {
  private final OpenDocument document;
  private final int version;
  private final String text;
  private final Settings.Counting settings;
  private final Budget lifetime = Budget.unlimited();
  private final Count plain = new Count(this, Rank.PLAIN_COUNT);
  private final Count own = new Count(this, Rank.OWN_COUNT);
  private final Diagnostics diagnostics;
  private final HoverFigures hoverFigures = new HoverFigures(this);
  private final ModelsLeft modelsLeft = new ModelsLeft(this);
  private volatile @Nullable Snapshot snapshot;

  Revision(OpenDocument document, int version, String text) {
    this.document = document;
    this.version = version;
    this.text = text;
    this.settings = document.session().settings().counting();
    this.diagnostics = new Diagnostics(this, document.proven());
  }

  public int version() {
    return version;
  }

  /**
   * Reads the text when first asked, so never ask on the message thread. A document's revisions
   * take turns, and one that is stale when its turn comes is not read at all.
   */
  public Snapshot snapshot() {
    Snapshot known = snapshot;
    return known != null ? known : read();
  }

  private Snapshot read() {
    synchronized (document) {
      Snapshot read = snapshot;
      if (read == null) {
        lifetime.check();
        read = document.read(text);
        if (settings.automatic() && Counts.hasOwnQuestion(read.reading())) {
          own.start();
        }
        snapshot = read;
      }
      return read;
    }
  }

  /** Does work that needs no search, off the calling thread. */
  public <T> CompletableFuture<T> withSnapshot(Function<Snapshot, T> work) {
    return CompletableFuture.supplyAsync(() -> work.apply(snapshot()), workers().requests());
  }

  /** Starts work that needs the snapshot, off the calling thread. */
  public <T> CompletableFuture<T> afterReading(Supplier<CompletableFuture<T>> work) {
    return CompletableFuture.completedFuture(this)
        .thenComposeAsync(revision -> work.get(), workers().requests());
  }

  /** Runs a search that the user waits for, beside the count and within the time for one. */
  public <T> CompletableFuture<T> search(Budget limits, BiFunction<Snapshot, Budget, T> work) {
    return run(document.lanes().commands(), limits, work);
  }

  /** As {@link #search}, for a code action. A save may wait for one, so no command holds it up. */
  public <T> CompletableFuture<T> act(Budget limits, BiFunction<Snapshot, Budget, T> work) {
    return run(document.lanes().actions(), limits, work);
  }

  private <T> CompletableFuture<T> run(
      Executor lane, Budget limits, BiFunction<Snapshot, Budget, T> work) {
    return CompletableFuture.supplyAsync(
        () -> {
          limits.check();
          return work.apply(snapshot(), limits.withTimeout(settings.timeout()));
        },
        lane);
  }

  public Converter converter() {
    return new Converter(
        document.uri(), version, snapshot(), document.session().client().capabilities());
  }

  public Counts counts() {
    return new Counts(
        snapshot().reading(), plain.state(), own().state(), document.saved().models());
  }

  public Count plain() {
    return plain;
  }

  /** The count of what the file asks, which takes reading it. */
  public Count own() {
    return Counts.hasOwnQuestion(snapshot().reading()) ? own : plain;
  }

  /** Completes when no count is running. */
  public CompletableFuture<?> countsEnded() {
    return afterReading(() -> CompletableFuture.allOf(own().ended(), plain.ended()));
  }

  /** Starts the counts, or lets unfinished ones go on. */
  public void keepCounting() {
    document.queue().use();
    own().start();
    plain.start();
    document.announcer().changed();
  }

  public void stopCounting() {
    own.stop();
    plain.stop();
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  public HoverFigures hoverFigures() {
    return hoverFigures;
  }

  public ModelsLeft modelsLeft() {
    return modelsLeft;
  }

  public Counter counter() {
    return document.counter();
  }

  /** A budget that ends with this revision, and leaves most of the heap to caches and texts. */
  public Budget newBudget() {
    long spare = Runtime.getRuntime().maxMemory() / 4;
    return lifetime.withMemory(Math.min(spare, document.session().settings().memoryBytes()));
  }

  void countIfAutomatic() {
    if (settings.automatic()) {
      plain.start();
    }
  }

  /** Announces a count's end, and queues the searches that wait for an exact #SAT. */
  void countEnded(Count count, CountState state) {
    if (count == plain && state instanceof CountState.Exact) {
      document.queue().expectTyping();
      document.saved().learnFrom(this);
      modelsLeft.allowAfterPause();
      if (!state.isUnsatisfiable()) {
        plain.prepareModelSpace();
      }
      diagnostics.search();
    }
    document.announcer().countEnded(state);
  }

  <T> Job<T> submit(Rank rank, Function<Budget, T> search) {
    return submit(rank, newBudget(), search);
  }

  <T> Job<T> submit(Rank rank, Budget limits, Function<Budget, T> search) {
    return document.queue().submit(rank, limits, settings.timeout(), search);
  }

  void cancel() {
    lifetime.cancel();
  }

  boolean isStale() {
    return lifetime.isCancelled();
  }

  OpenDocument document() {
    return document;
  }

  String text() {
    return text;
  }

  Settings.Counting settings() {
    return settings;
  }

  Workers workers() {
    return document.session().workers();
  }
}
