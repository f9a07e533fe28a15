package dev.cnflens.lsp.document;

import dev.cnflens.budget.Budget;
import dev.cnflens.lsp.client.Refusal;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;

/** A request that follows a document's edits, until one revision answers it while still current. */
@SuppressWarnings("FutureReturnValueIgnored") // Every outcome is passed on to the answer.
final class Query<T> {
  private final BiFunction<Revision, Budget, CompletableFuture<T>> question;
  private final CompletableFuture<T> answer = new CompletableFuture<>();
  private volatile Budget budget = Budget.unlimited();

  /** Stays in {@code waiting} until it is answered or the client cancels it. */
  Query(BiFunction<Revision, Budget, CompletableFuture<T>> question, Set<Query<?>> waiting) {
    this.question = question;
    waiting.add(this);
    answer.whenComplete(
        (value, failure) -> {
          waiting.remove(this);
          budget.cancel();
        });
  }

  CompletableFuture<T> answer() {
    return answer;
  }

  void putTo(Revision revision) {
    budget = revision.newBudget();
    question
        .apply(revision, budget)
        .whenComplete(
            (value, failure) -> {
              if (revision.isStale()) {
                return;
              }
              if (failure == null) {
                answer.complete(value);
              } else {
                answer.completeExceptionally(failure);
              }
            });
  }

  void abandon() {
    answer.completeExceptionally(new Refusal("The document was closed."));
  }
}
