package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.schedule.Priority;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A client's request, put to one revision. The jobs that it starts are cancelled when it has been
 * answered or cancelled. Only the event loop uses it.
 */
public final class Request {
  private final Revision revision;
  private final Budget searchBudget;

  /** For work that needs no search. That is brief, so an edit does not cancel it. */
  private final Budget quickBudget = Budget.unlimited();

  private final List<CountTask> awaitedCounts = new ArrayList<>();

  Request(Revision revision) {
    this.revision = revision;
    this.searchBudget = revision.newBudget();
  }

  public Revision revision() {
    return revision;
  }

  /** Starts a count if need be, puts it first, and waits for it. See {@link CountTask#demand}. */
  public CompletableFuture<CountState> count(CountTask count) {
    awaitedCounts.add(count);
    return count.addRequest();
  }

  /** Does work that needs no search, on a worker. */
  public <T> CompletableFuture<T> compute(Function<DocumentSnapshot, T> work) {
    return revision
        .submit(Priority.QUICK, quickBudget, (document, budget) -> work.apply(document))
        .result();
  }

  /** Runs a command's search on a worker, or fails if the text has an error. */
  public <T> CompletableFuture<T> search(Task<T> search) {
    return run(
        Priority.COMMAND,
        (document, budget) -> {
          if (!document.snapshot().reading().isCountable()) {
            throw new RequestFailed(CountState.unreadable(document.snapshot()).message());
          }
          return search.run(document, budget);
        });
  }

  /** Runs any search on a worker, within the time that the settings allow. */
  public <T> CompletableFuture<T> run(Priority priority, Task<T> search) {
    return revision.submit(priority, searchBudget, search).result();
  }

  void end(boolean cancelledByClient) {
    awaitedCounts.forEach(count -> count.removeRequest(cancelledByClient));
    awaitedCounts.clear();
    searchBudget.cancel();
    quickBudget.cancel();
    revision.document().queue().reschedule();
  }
}
