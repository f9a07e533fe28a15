package dev.cnflens.lsp.feature;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.formula.Question;
import dev.cnflens.lsp.document.CountTask;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Job;
import dev.cnflens.lsp.schedule.Priority;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Has the counter compile a revision's circuits: that of #SAT as soon as the count is known, since
 * it speeds up hovers and the next edits, and any other on demand. Only the counter's pool holds a
 * circuit, so that the memory limit covers it. One that the pool has evicted is compiled again.
 */
public final class Circuits {
  private final Revision revision;

  /** The latest job for the question of each of the revision's counts. */
  private final Map<CountTask, Job<Boolean>> jobs = new HashMap<>();

  Circuits(Revision revision) {
    this.revision = revision;
  }

  /** Called when #SAT is known. */
  void compilePlain() {
    if (!revision.plainCount().state().isUnsatisfiable()) {
      compile(revision.plainCount());
    }
  }

  /**
   * Reads something from the circuit of a count's question, on a worker. The compilation, if one is
   * needed, goes on even if nobody waits for it any longer. It is not repeated if it has failed.
   *
   * @param read its result must not refer to the model space
   */
  public <T> CompletableFuture<T> read(
      CountTask count, Budget limits, BiFunction<ModelSpace, Budget, T> read) {
    Question question = count.question().orElseThrow();
    Task<Optional<T>> readIfKnown =
        (document, budget) ->
            document
                .counter()
                .knownModelSpace(document.formula(), question)
                .map(space -> read.apply(space, budget));
    Task<T> readAnyway =
        (document, budget) ->
            read.apply(document.counter().modelSpace(document.formula(), question, budget), budget);
    Supplier<CompletableFuture<T>> compileAndRead =
        () ->
            promoted(compile(count))
                .thenCompose(done -> revision.submit(Priority.VIEW, limits, readAnyway).result());
    return revision
        .submit(Priority.VIEW, limits, readIfKnown)
        .result()
        .thenCompose(
            known -> known.map(CompletableFuture::completedFuture).orElseGet(compileAndRead));
  }

  /**
   * Completes when the compilation under way has, and at once if there is none. A command waits for
   * this before it asks the counter for the circuit, so that it is not compiled twice.
   */
  public CompletableFuture<?> awaitCompilation(CountTask count) {
    return Optional.ofNullable(jobs.get(count))
        .filter(job -> !job.result().isDone())
        .map(Circuits::promoted)
        .orElse(CompletableFuture.completedFuture(true));
  }

  private Job<Boolean> compile(CountTask count) {
    Job<Boolean> last = jobs.get(count);
    if (last != null && (!last.result().isDone() || last.result().isCompletedExceptionally())) {
      return last;
    }
    Question question = count.question().orElseThrow();
    Job<Boolean> job =
        revision.submit(
            Priority.BACKGROUND,
            (document, budget) -> {
              document.counter().modelSpace(document.formula(), question, budget);
              return true;
            });
    jobs.put(count, job);
    return job;
  }

  private static CompletableFuture<Boolean> promoted(Job<Boolean> job) {
    job.promote(Priority.REQUESTED_CIRCUIT);
    return job.result();
  }
}
