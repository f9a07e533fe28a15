package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Verification;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.explain.VerificationResult;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.CountTask;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.Request;
import java.util.concurrent.CompletableFuture;

/** {@code cnfLens.verify}: counts the file's own question again, by another way. */
final class VerifyCommand {
  private VerifyCommand() {}

  static CompletableFuture<?> execute(CommandCall call) {
    CacheMemory memory = call.session().memory();
    return call.ask(
        request -> {
          CountTask count = request.revision().ownCount();
          return request.count(count).thenCompose(state -> verify(request, count, state, memory));
        });
  }

  private static CompletableFuture<VerificationResult> verify(
      Request request, CountTask count, CountState state, CacheMemory memory) {
    if (!(state instanceof CountState.Exact exact)) {
      throw new RequestFailed(state.obstacle().orElse("There is no exact count to verify yet."));
    }
    Question question = count.question().orElseThrow();
    CountLog trace = count.trace();
    return request.search(
        (document, budget) -> recount(document, question, exact.outcome(), trace, memory, budget));
  }

  private static VerificationResult recount(
      DocumentSnapshot document,
      Question question,
      Outcome.Exact first,
      CountLog trace,
      CacheMemory memory,
      Budget budget) {
    try {
      Verification second =
          Verification.of(
              document.formula(), question, trace, document.settings().options(), memory, budget);
      return VerificationResult.of(first, trace, second);
    } catch (BudgetExceeded e) {
      if (e.reason() == BudgetExceeded.Reason.CANCELLED) {
        throw e;
      }
      return VerificationResult.unfinished(e.reason());
    }
  }
}
