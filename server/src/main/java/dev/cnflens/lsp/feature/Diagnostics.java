package dev.cnflens.lsp.feature;

import dev.cnflens.ide.findings.Code;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.DocumentFeature;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.EventLoop;
import dev.cnflens.lsp.schedule.Priority;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/** Publishes a document's findings whenever they change. */
final class Diagnostics implements DocumentFeature {
  /** VS Code draws no more than 500 in a file. */
  private static final int MOST_PUBLISHED = 450;

  /** Gives the count a head start, and lets a burst of edits be checked only once. */
  private static final Duration DEBOUNCE = Duration.ofMillis(20);

  private final OpenDocument document;
  private final Viewport viewport;
  private final Supplier<RevisionFindings> currentFindings;
  private EventLoop.@Nullable Timer timer;
  private @Nullable PublishDiagnosticsParams published;

  /** Updates are numbered, because an older one may finish later and must then be dropped. */
  private long started;

  private long newestSent;

  Diagnostics(
      OpenDocument document, Viewport viewport, Supplier<RevisionFindings> currentFindings) {
    this.document = document;
    this.viewport = viewport;
    this.currentFindings = currentFindings;
  }

  @Override
  public void onRevision(Revision revision) {
    if (timer != null) {
      timer.cancel();
    }
    // The time that a large text took to parse counts toward the delay.
    timer = revision.loop().after(DEBOUNCE.minus(document.timeSinceEdit()), this::publish);
  }

  @Override
  public void onParseFailure(Throwable failure) {
    clear();
  }

  @Override
  public void onClose() {
    send(new PublishDiagnosticsParams(document.uri(), List.of()));
  }

  /** If findings were left out, publishes again so that those now in view are included. */
  @Override
  public void onViewChange(Revision revision) {
    if (published != null && published.getDiagnostics().stream().anyMatch(Diagnostics::isSummary)) {
      refresh();
    }
  }

  void refresh() {
    if (timer == null) {
      timer = document.session().loop().after(Duration.ZERO, this::publish);
    }
  }

  private void publish() {
    timer = null;
    document.current().ifPresent(this::publish);
  }

  private void publish(Revision revision) {
    long update = ++started;
    revision
        .loop()
        .whenDone(
            currentFindings.get().all().thenCompose(all -> convert(revision, all)),
            (diagnostics, failure) -> {
              if (revision.isStale() || update < newestSent) {
                return;
              }
              newestSent = update;
              if (failure == null) {
                send(diagnostics);
              } else {
                checkFailed(failure);
              }
            });
  }

  private static boolean isSummary(Diagnostic diagnostic) {
    return Code.SUMMARY.id().equals(diagnostic.getCode().getLeft());
  }

  private CompletableFuture<PublishDiagnosticsParams> convert(
      Revision revision, Findings findings) {
    Viewport.Lines view = viewport.live().get();
    return revision
        .submit(
            Priority.QUICK,
            (snapshot, budget) ->
                snapshot
                    .converter()
                    .diagnostics(findings.digest(MOST_PUBLISHED, view.in(snapshot.snapshot()))))
        .result();
  }

  private void checkFailed(Throwable failure) {
    document.session().faults().report(failure);
    if (!Errors.isFault(failure)) {
      String reason = Errors.messageOf(failure);
      document.session().client().warn(document.fileName() + " could not be checked. " + reason);
    }
    clear();
  }

  /** Removes the diagnostics of an earlier text. */
  private void clear() {
    send(new PublishDiagnosticsParams(document.uri(), List.of(), document.version()));
  }

  private void send(PublishDiagnosticsParams diagnostics) {
    if (!diagnostics.equals(published)) {
      published = diagnostics;
      document.session().client().remote().publishDiagnostics(diagnostics);
    }
  }
}
