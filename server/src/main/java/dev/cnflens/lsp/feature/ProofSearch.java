package dev.cnflens.lsp.feature;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.ClauseSearch;
import dev.cnflens.ide.findings.Proven;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Priority;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the search for a minimal unsatisfiable core or for implied clauses, and publishes its
 * results as they come. It starts when the typing pauses, whether or not the count ever ends. If
 * its time runs out, the clauses that scroll into view later are still tested.
 */
final class ProofSearch {
  private static final Duration TIME_FOR_A_VIEW = Duration.ofSeconds(10);

  private final Revision revision;
  private final RevisionFindings findings;
  private final Viewport viewport;

  /** The latest results. They outlive an edit that leaves the clauses as they were. */
  private Proven proven;

  /** The search, once it has ended with clauses left to test, and while no job runs it. */
  private @Nullable ClauseSearch unfinished;

  /** Whether the view has moved since the last job was submitted. */
  private boolean scrolled;

  ProofSearch(Revision revision, Proven earlier, RevisionFindings findings, Viewport viewport) {
    this.revision = revision;
    this.proven = earlier;
    this.findings = findings;
    this.viewport = viewport;
  }

  /** The latest results, which may be about an earlier version. */
  Proven proven() {
    return proven;
  }

  /** Publishes the results of an earlier version, which count if it has the same clauses. */
  void recall() {
    if (proven.isComplete() || proven.hasTestedClauses()) {
      publish(proven);
    }
  }

  void startAfterTyping() {
    // The search needs the indexes that the first findings build, so it waits for those.
    revision.afterTypingPause(
        () -> revision.onResult(findings.withoutSearch(), indexed -> start()));
  }

  void viewChanged() {
    ClauseSearch search = unfinished;
    scrolled = true;
    if (search != null) {
      run(search, (document, budget) -> search.searchView(budget.withTimeout(TIME_FOR_A_VIEW)));
    }
  }

  private void start() {
    Snapshot snapshot = revision.snapshot();
    Supplier<Viewport.Lines> view = viewport.live();
    ClauseSearch search =
        new ClauseSearch(
            snapshot, proven, () -> view.get().in(snapshot), revision.onLoop(this::publish));
    run(search, (document, budget) -> search.searchAll(budget));
  }

  /** Hands the search to a job, which has it to itself until it ends. */
  private void run(ClauseSearch search, Task<Proven> task) {
    unfinished = null;
    scrolled = false;
    revision.onResult(
        revision.submit(Priority.ANALYSIS, task).result(),
        found -> {
          publish(found);
          unfinished = found.hasTestedClauses() && !found.isComplete() ? search : null;
          if (scrolled) {
            viewChanged();
          }
        });
  }

  private void publish(Proven found) {
    proven = found;
    findings.setProven(found);
  }
}
