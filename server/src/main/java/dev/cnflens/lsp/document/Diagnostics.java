package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.Proven;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.schedule.Rank;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/** A revision's findings: first those that need no search, then the others as they are proved. */
public final class Diagnostics {
  /** VS Code draws no more than 500 in a file. */
  private static final int MOST_PUBLISHED = 450;

  private final Revision revision;
  private final Proven provenBefore;
  private volatile @Nullable Findings findings;

  /** Only the findings thread touches this. */
  private @Nullable PublishDiagnosticsParams published;

  Diagnostics(Revision revision, Proven provenBefore) {
    this.revision = revision;
    this.provenBefore = provenBefore;
  }

  /** All that has been found so far, and at least all that needs no search. */
  public Findings findings() {
    Findings known = findings;
    return known != null ? known : findWithoutSearch();
  }

  private synchronized Findings findWithoutSearch() {
    Findings known = findings;
    if (known == null) {
      known = Findings.of(revision.snapshot(), revision.newBudget()).recalling(provenBefore);
      findings = known;
    }
    return known;
  }

  void publishAfter(Duration delay) {
    revision.workers().delayed(delay, thread()).execute(this::publish);
  }

  void search() {
    revision.submit(Rank.BACKGROUND, this::search);
  }

  private Findings search(Budget budget) {
    if (provenBefore.covers(revision.snapshot().formula())) {
      return findings();
    }
    Findings all = findings().withSearch(budget, this::update);
    revision.document().remember(all.proven());
    return update(all);
  }

  private Findings update(Findings more) {
    findings = more;
    thread().execute(this::publish);
    return more;
  }

  private void publish() {
    Client client = revision.document().session().client();
    try {
      revision.newBudget().check();
      PublishDiagnosticsParams next =
          revision.converter().diagnostics(findings().list(MOST_PUBLISHED));
      if (!revision.isStale() && !next.equals(published)) {
        published = next;
        client.remote().publishDiagnostics(next);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!Errors.isCancellation(e)) {
        String name = revision.document().fileName();
        client.warn(name + " could not be checked. " + Errors.of(e).getMessage());
      }
    }
  }

  private Executor thread() {
    return revision.workers().findings();
  }
}
