package dev.cnflens.lsp.feature;

import dev.cnflens.ide.variables.FactSearch;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.RestartableJob;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.schedule.Priority;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The search for one revision's forced and tied variables, under one set of assumptions. Only its
 * job touches the {@link FactSearch}, and the next job goes on from it.
 */
final class FactTask {
  private final Revision revision;
  private final Runnable onChange;

  /** Null once the search has ended, which frees its solver. */
  private @Nullable FactSearch search;

  private FactSearch.Found found = FactSearch.Found.NOTHING;
  private Optional<String> shortfall = Optional.empty();
  private final RestartableJob<FactSearch.Found> job;
  private Priority priority = Priority.ANALYSIS;
  private int[] first = new int[0];

  FactTask(Revision revision, int[] assumptions, Runnable onChange) {
    this.revision = revision;
    this.onChange = onChange;
    job = new RestartableJob<>(revision, this::jobEnded);
    if (revision.snapshot().reading().isCountable()) {
      search = new FactSearch(revision.snapshot().formula(), assumptions);
    }
  }

  FactSearch.Found found() {
    return found;
  }

  boolean hasEnded() {
    return search == null;
  }

  /** Why it ended without deciding everything, if it did. */
  Optional<String> shortfall() {
    return shortfall;
  }

  /** Searches when it is the turn of a background analysis, unless it is searching already. */
  void startInBackground() {
    if (!job.isActive()) {
      submit();
    }
  }

  /** Searches at once, beside any count. */
  void hurry() {
    if (priority != Priority.VIEW) {
      priority = Priority.VIEW;
      submit();
    }
  }

  /** Tests these variables before the others. */
  void prefer(int[] variables) {
    // Until the first report, the job may still be loading the clauses, which would be lost.
    boolean loading = job.isActive() && !found.facts().isSatisfiable();
    if (!loading && !found.statesKnown() && !Arrays.equals(variables, first)) {
      first = variables;
      if (job.isActive()) {
        submit();
      }
    }
  }

  /** Ends the search with the complete facts of the same clauses in an earlier version. */
  void adopt(FactSearch.Found complete) {
    cancel();
    shortfall = Optional.empty();
    update(complete);
  }

  void cancel() {
    search = null;
    job.cancel();
  }

  private void submit() {
    FactSearch resumed = search;
    if (resumed == null) {
      return;
    }
    int[] preferred = first;
    Consumer<FactSearch.Found> progress = revision.onLoop(this::progressed);
    job.run(priority, (document, budget) -> resumed.run(preferred, budget, progress));
  }

  private void progressed(FactSearch.Found sofar) {
    if (!hasEnded() && (sofar.facts().isSatisfiable() || sofar.facts().isUnsatisfiable())) {
      update(sofar);
    }
  }

  private void jobEnded(FactSearch.Found result, @Nullable Throwable failure) {
    search = null;
    if (failure != null) {
      shortfall = Optional.of("Not every variable was decided. " + Errors.messageOf(failure));
    }
    update(failure == null ? result : found);
  }

  private void update(FactSearch.Found now) {
    found = now;
    onChange.run();
  }
}
