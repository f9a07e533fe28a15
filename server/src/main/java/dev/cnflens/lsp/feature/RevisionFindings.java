package dev.cnflens.lsp.feature;

import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.findings.NeverTrueProofs;
import dev.cnflens.ide.findings.Proven;
import dev.cnflens.ide.models.RepairOffer;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Priority;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A revision's findings: those that need no search, with what each analysis has added so far. */
public final class RevisionFindings {
  private final Revision revision;
  private final Runnable onChange;
  private Optional<Proven> proven = Optional.empty();
  private Optional<NeverTrueProofs> neverTrue = Optional.empty();
  private @Nullable CompletableFuture<Findings> withoutSearch;
  private @Nullable CompletableFuture<Findings> all;
  private @Nullable CompletableFuture<RepairOffer> repair;

  RevisionFindings(Revision revision, Runnable onChange) {
    this.revision = revision;
    this.onChange = onChange;
  }

  /** The findings that need no search. The first call starts the job that finds them. */
  public CompletableFuture<Findings> withoutSearch() {
    if (withoutSearch == null) {
      withoutSearch =
          revision
              .submit(
                  Priority.QUICK, (document, budget) -> Findings.of(document.snapshot(), budget))
              .result();
    }
    return withoutSearch;
  }

  /** All that has been found so far. */
  public CompletableFuture<Findings> all() {
    if (all == null) {
      all = proven.isEmpty() && neverTrue.isEmpty() ? withoutSearch() : combined();
    }
    return all;
  }

  /**
   * The fewest lines to delete so that there is a model. The first call starts the search, which
   * outlasts its request. Before: the text is countable.
   */
  public CompletableFuture<RepairOffer> repair() {
    if (repair == null) {
      Task<RepairOffer> search =
          (document, budget) ->
              RepairOffer.ofLines(document.snapshot(), document.counter(), budget);
      repair = revision.submit(Priority.COMMAND, search).result();
    }
    return repair.copy();
  }

  /** Sets what is known of implied clauses and the core, and publishes it. */
  void setProven(Proven found) {
    proven = Optional.of(found);
    changed();
  }

  /** Sets what is known of variables that are never true, and publishes it. */
  void setNeverTrue(NeverTrueProofs found) {
    neverTrue = Optional.of(found);
    changed();
  }

  private void changed() {
    all = null;
    onChange.run();
  }

  private CompletableFuture<Findings> combined() {
    Optional<Proven> clauses = proven;
    Optional<NeverTrueProofs> variables = neverTrue;
    return withoutSearch()
        .thenCompose(
            first ->
                revision
                    .submit(
                        Priority.QUICK,
                        (document, budget) -> {
                          Findings withClauses = clauses.map(first::with).orElse(first);
                          return variables.map(withClauses::withNeverTrue).orElse(withClauses);
                        })
                    .result());
  }
}
