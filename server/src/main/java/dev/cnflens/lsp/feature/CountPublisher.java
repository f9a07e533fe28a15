package dev.cnflens.lsp.feature;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.lens.Counts;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.LensRefresher;
import dev.cnflens.lsp.client.Status;
import dev.cnflens.lsp.document.DocumentFeature;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.EventLoop;
import dev.cnflens.lsp.schedule.Priority;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;

/**
 * Shows a document's counts in the lenses, the status and the progress indicator. Changes that come
 * close together are sent as one, so a quick count goes straight from one number to the next.
 */
public final class CountPublisher implements DocumentFeature {
  private static final Duration DEBOUNCE = Duration.ofMillis(25);

  /**
   * A client without lens refresh shows the first answer until the next edit, so that one waits.
   */
  private static final Duration LENS_WAIT_WITHOUT_REFRESH = Duration.ofSeconds(1);

  private final OpenDocument document;
  private final SavedVersion saved;
  private final Client client;
  private final EventLoop loop;
  private final CountProgress progress;

  /** Whether an update is being prepared. Only one is at a time, so they are sent in order. */
  private boolean publishing;

  private boolean outdated;
  private boolean warnedOfMemory;

  /**
   * @param progress the text for the progress indicator, if a count is running
   */
  private record Update(Status status, Optional<String> progress) {}

  CountPublisher(OpenDocument document, SavedVersion saved) {
    this.saved = saved;
    this.document = document;
    this.client = document.session().client();
    this.loop = document.session().loop();
    this.progress = new CountProgress(document, this::refresh);
  }

  /** What is known of a revision's counts now. Putting it into words is work for a worker. */
  public Counts counts(Revision revision) {
    return new Counts(
        revision.snapshot().reading(),
        revision.plainCount().state(),
        revision.ownCount().state(),
        revision.isStale() ? Optional.empty() : saved.remark());
  }

  /** Answers a request for lenses. */
  public CompletableFuture<List<? extends CodeLens>> lenses(Request request) {
    Revision revision = request.revision();
    CompletableFuture<?> ready =
        revision.client().capabilities().refreshesLenses()
            ? CompletableFuture.completedFuture(true)
            : revision.loop().waitFor(revision.countsEnded(), LENS_WAIT_WITHOUT_REFRESH);
    return ready.thenCompose(
        over -> {
          Counts counts = counts(revision);
          return request.compute(snapshot -> snapshot.converter().lenses(counts.lenses()));
        });
  }

  /** Sends the status again soon, and has the client ask for its lenses again. */
  public void refresh() {
    outdated = true;
    if (!publishing) {
      publishing = true;
      loop.after(DEBOUNCE, this::publish);
    }
  }

  /** Stops the count if the progress indicator with this token is its own. */
  public void cancelProgress(String token) {
    if (progress.hasToken(token)) {
      document.current().ifPresent(Revision::stopCounting);
    }
  }

  @Override
  public void onRevision(Revision revision) {
    refresh();
  }

  @Override
  public void onCountChange(Revision revision) {
    boolean outOfMemory =
        revision.plainCount().state().endedBy(BudgetExceeded.Reason.MEMORY)
            || revision.ownCount().state().endedBy(BudgetExceeded.Reason.MEMORY);
    if (outOfMemory && !warnedOfMemory) {
      warnedOfMemory = true;
      client.warn(
          "The count of " + document.fileName() + " ran out of memory. " + Errors.memoryAdvice());
    }
    refresh();
  }

  @Override
  public void onParseFailure(Throwable failure) {
    send(failed(failure));
  }

  @Override
  public void onClose() {
    progress.end();
  }

  private void publish() {
    outdated = false;
    publishing = false;
    document.current().ifPresent(this::publish);
  }

  private void publish(Revision revision) {
    Counts counts = counts(revision);
    String uri = document.uri();
    CompletableFuture<Update> worded =
        revision
            .submit(Priority.QUICK, (snapshot, budget) -> word(uri, snapshot.version(), counts))
            .result();
    publishing = true;
    loop.whenDone(
        worded,
        (update, failure) -> {
          publishing = false;
          if (outdated) {
            refresh();
          }
          if (!revision.isStale()) {
            send(failure == null ? update : failed(failure));
          }
        });
  }

  private static Update word(String uri, int version, Counts counts) {
    return new Update(
        Status.of(uri, version, counts),
        counts.isRunning() ? Optional.of(counts.progress()) : Optional.empty());
  }

  private Update failed(Throwable failure) {
    return new Update(Status.failed(document.uri(), document.version(), failure), Optional.empty());
  }

  private void send(Update update) {
    client.status(update.status());
    LensRefresher lenses = document.session().lensRefresher();
    if (update.progress().isPresent()) {
      lenses.soon();
      progress.report(update.progress().get());
    } else {
      lenses.now();
      progress.end();
    }
  }
}
