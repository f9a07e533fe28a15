package dev.cnflens.lsp.document;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.lens.Counts;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Progress;
import dev.cnflens.lsp.client.Status;
import dev.cnflens.lsp.schedule.Workers;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Tells the client when a document's counts have changed: lenses, status and progress. Changes that
 * come close together are told once, so a quick count goes from number to number.
 */
final class Announcer {
  private static final Duration GATHERING = Duration.ofMillis(25);
  private static final Duration BEFORE_PROGRESS = Duration.ofSeconds(1);

  private final OpenDocument document;
  private final AtomicBoolean pending = new AtomicBoolean();
  private final AtomicBoolean warnedOfMemory = new AtomicBoolean();
  private volatile @Nullable Progress progress;

  /** Stands for the present spell of counting, if there is one. */
  private @Nullable Object spell;

  Announcer(OpenDocument document) {
    this.document = document;
  }

  void changed() {
    if (pending.compareAndSet(false, true)) {
      later(GATHERING, this::announce);
    }
  }

  /** Running out of memory gets a message, but not one for each keystroke. */
  void countEnded(CountState state) {
    if (state.endedBy(BudgetExceeded.Reason.MEMORY) && !warnedOfMemory.getAndSet(true)) {
      client()
          .warn(
              "The count of "
                  + document.fileName()
                  + " ran out of memory. The setting cnfLens.memoryMegabytes allows more.");
    }
    changed();
  }

  boolean showsProgress(String token) {
    Progress shown = progress;
    return shown != null && shown.token().equals(token);
  }

  private void announce() {
    pending.set(false);
    Revision revision = document.current();
    try {
      revision.newBudget().check();
      Counts counts = revision.counts();
      client().status(Status.of(document.uri(), revision.version(), counts));
      client().refreshLenses();
      showProgress(counts);
    } catch (BudgetExceeded | OutOfMemoryError noCounts) {
      // The revision is stale, closed or too large to read, which the diagnostics report.
      endProgress();
    }
  }

  private void showProgress(Counts counts) {
    Progress shown = progress;
    if (!counts.isRunning()) {
      endProgress();
    } else if (shown != null) {
      shown.report(counts.progress());
    } else if (spell == null && client().capabilities().showsProgress()) {
      Object begun = new Object();
      spell = begun;
      later(BEFORE_PROGRESS, () -> beginProgress(begun));
    }
  }

  private void beginProgress(Object begun) {
    if (begun.equals(spell)) {
      String token = UUID.randomUUID().toString();
      progress =
          new Progress(
              client().remote(),
              workers().announcements(),
              token,
              "Counting " + document.fileName());
      changed();
    }
  }

  private void endProgress() {
    Progress shown = progress;
    spell = null;
    progress = null;
    if (shown != null) {
      shown.end();
    }
  }

  private void later(Duration delay, Runnable task) {
    workers().delayed(delay, workers().announcements()).execute(task);
  }

  private Client client() {
    return document.session().client();
  }

  private Workers workers() {
    return document.session().workers();
  }
}
