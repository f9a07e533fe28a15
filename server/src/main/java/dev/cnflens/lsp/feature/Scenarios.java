package dev.cnflens.lsp.feature;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.variables.AssumptionSet;
import dev.cnflens.ide.variables.Scenario;
import dev.cnflens.ide.variables.VariablesSummary;
import dev.cnflens.lsp.client.AssumptionsChange;
import dev.cnflens.lsp.client.VariablesChange;
import dev.cnflens.lsp.document.DocumentFeature;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Priority;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A document's assumptions, which outlive its edits, and the search under them. Once the variables
 * have been listed or one has been assumed, the client is told of every change.
 */
public final class Scenarios implements DocumentFeature {
  private final Supplier<Analyses> currentAnalyses;

  /** For the counts under assumptions. */
  private final Counter counter;

  private AssumptionSet assumptions = AssumptionSet.NONE;
  private @Nullable ScenarioSearch search;

  /**
   * The current revision's search, once all changes asked for so far are made. A worker makes each,
   * since it may have to read the names, and this chain keeps them in order.
   */
  private @Nullable CompletableFuture<ScenarioSearch> latest;

  private boolean watched;
  private long serial;

  /** The own count's kind of state when it was last announced. */
  private Class<?> countState = CountState.class;

  /** Numbers the notifications, which may overtake each other on the workers. */
  private long announced;

  private long newestSent;

  Scenarios(Supplier<Analyses> currentAnalyses, Counter counter) {
    this.counter = counter;
    this.currentAnalyses = currentAnalyses;
  }

  @Override
  public void onStale() {
    search = null;
    latest = null;
  }

  @Override
  public void onRevision(Revision revision) {
    if (watched) {
      revision.onResult(current(revision), this::announce);
    }
  }

  @Override
  public void onCountChange(Revision revision) {
    Class<?> state = revision.ownCount().state().getClass();
    boolean news = state != countState;
    countState = state;
    if (search != null) {
      search.countChanged(news);
    }
  }

  @Override
  public void onClose() {
    counter.close();
  }

  /** Stops the count under the assumptions, if there are any. */
  public void stopCounting() {
    if (search != null) {
      search.stopCounting();
    }
  }

  /** The search under the assumptions as they stand after all earlier commands. */
  public CompletableFuture<ScenarioSearch> current(Revision revision) {
    if (revision.isStale()) {
      return CompletableFuture.failedFuture(new BudgetExceeded(BudgetExceeded.Reason.CANCELLED));
    }
    watched = true;
    if (latest == null) {
      AssumptionSet earlier = assumptions;
      Task<AssumptionSet> follow =
          (document, budget) -> earlier.following(document.snapshot().reading());
      CompletableFuture<AssumptionSet> followed =
          earlier.isEmpty()
              ? CompletableFuture.completedFuture(earlier)
              : revision.submit(Priority.QUICK, follow).result();
      latest = followed.thenApply(bound -> replace(revision, bound));
    }
    return latest;
  }

  /** The assumed literals, as they stand after all earlier commands. */
  public CompletableFuture<int[]> inForce(Revision revision) {
    return current(revision).thenApply(found -> found.assumptions().literals());
  }

  /**
   * Changes the assumptions.
   *
   * @param change runs on a worker. If it throws, they stay as they are.
   */
  public CompletableFuture<ScenarioSearch> change(
      Request request, BiFunction<AssumptionSet, Snapshot, AssumptionSet> change) {
    CompletableFuture<ScenarioSearch> before = current(request.revision());
    CompletableFuture<ScenarioSearch> after =
        before
            .thenApply(ScenarioSearch::assumptions)
            .thenCompose(old -> request.compute(document -> change.apply(old, document.snapshot())))
            .thenApply(changed -> replace(request.revision(), changed));
    latest = after.exceptionallyCompose(refused -> before);
    return after.thenApply(
        changed -> {
          announce(changed);
          return changed;
        });
  }

  void factsChanged(FactTask task) {
    if (search != null && search.uses(task)) {
      search.changed();
    }
  }

  private ScenarioSearch replace(Revision revision, AssumptionSet changed) {
    if (revision.isStale()) {
      throw new BudgetExceeded(BudgetExceeded.Reason.CANCELLED);
    }
    ScenarioSearch old = search;
    ScenarioSearch next =
        new ScenarioSearch(currentAnalyses.get(), changed, ++serial, counter, this::announce);
    if (!changed.entries().equals(assumptions.entries())
        && revision.client().capabilities().hasExtensions()) {
      revision
          .client()
          .remote()
          .assumptionsChanged(new AssumptionsChange(revision.document().uri(), changed.entries()));
    }
    assumptions = changed;
    search = next;
    if (old != null) {
      old.cancel();
    }
    // A status bar shows the count under assumptions even while nobody lists the variables.
    if (changed.size() > 0) {
      next.start();
    }
    return next;
  }

  private void announce(ScenarioSearch about) {
    Revision revision = about.revision();
    if (!revision.client().capabilities().hasExtensions()) {
      return;
    }
    long number = ++announced;
    Scenario known = about.known();
    revision.onResult(
        revision.submit(Priority.QUICK, (document, budget) -> VariablesSummary.of(known)).result(),
        summary -> {
          if (number > newestSent && about == search) {
            newestSent = number;
            String uri = revision.document().uri();
            revision
                .client()
                .remote()
                .variablesChanged(
                    new VariablesChange(uri, revision.version(), about.serial(), summary));
          }
        });
  }
}
