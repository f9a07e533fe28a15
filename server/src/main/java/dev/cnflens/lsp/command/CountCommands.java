package dev.cnflens.lsp.command;

import com.google.gson.JsonObject;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.lens.Counts;
import dev.cnflens.ide.lens.Quantity;
import dev.cnflens.ide.report.CountJson;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.CountTask;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.feature.CountPublisher;
import dev.cnflens.lsp.feature.ScenarioSearch;
import dev.cnflens.lsp.settings.JsonValue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The commands that start, stop and report the counts. */
final class CountCommands {
  /** With at most so many variables, the loop formats #SAT faster than it could start a job. */
  private static final int VARIABLES_WRITTEN_ON_LOOP = 5000;

  private CountCommands() {}

  static CompletableFuture<?> counts(CommandCall call) {
    return call.ask(request -> json(request, request.revision().plainCount()));
  }

  static CompletableFuture<?> answer(CommandCall call) {
    return call.ask(request -> json(request, request.revision().ownCount()));
  }

  static CompletableFuture<?> exact(CommandCall call) {
    Quantity quantity = call.argument(1).oneOf(Quantity.values());
    return call.ask(
        request ->
            describe(
                request,
                call.features(request).counts(),
                quantity,
                (state, counts) -> {
                  if (state instanceof CountState.Exact exact) {
                    return digits(quantity, exact, counts);
                  }
                  throw new RequestFailed(
                      "There is no exact number: " + whyNotExact(quantity, state, counts));
                }));
  }

  static CompletableFuture<?> keepCounting(CommandCall call) {
    boolean assuming = call.argument(1).optional("assumptions", JsonValue::flag).orElse(false);
    return call.ask(
        request ->
            assuming
                ? call.features(request)
                    .scenarios()
                    .current(request.revision())
                    .thenAccept(ScenarioSearch::keepCounting)
                : perform(request, Revision::keepCounting));
  }

  /** If an edit overtakes this command, the edit has ended the count, so the command succeeds. */
  static CompletableFuture<?> stopCounting(CommandCall call) {
    return call.askThisVersion(
            call.document(),
            request -> {
              call.features(request).scenarios().stopCounting();
              return perform(request, Revision::stopCounting);
            })
        .exceptionallyCompose(
            failure ->
                Errors.isCancellation(failure)
                    ? CompletableFuture.allOf()
                    : CompletableFuture.failedFuture(failure));
  }

  /** A quantity with its name: all its digits if it is exact, and otherwise what is known. */
  static CompletableFuture<String> sentence(
      Request request, CountPublisher publisher, Quantity quantity) {
    return describe(
        request,
        publisher,
        quantity,
        (state, counts) ->
            state instanceof CountState.Exact exact
                ? counts.name(quantity) + " " + digits(quantity, exact, counts)
                : whyNotExact(quantity, state, counts));
  }

  private static CompletableFuture<Void> perform(Request request, Consumer<Revision> action) {
    action.accept(request.revision());
    return CompletableFuture.allOf();
  }

  private static CompletableFuture<JsonObject> json(Request request, CountTask count) {
    Formula formula = request.revision().snapshot().formula();
    Question question = count.question().orElse(Question.PLAIN);
    return question.isPlain() && formula.ownVariables() <= VARIABLES_WRITTEN_ON_LOOP
        ? request.count(count).thenApply(state -> json(formula, question, state))
        : request
            .count(count)
            .thenCompose(state -> request.compute(any -> json(formula, question, state)));
  }

  private static JsonObject json(Formula formula, Question question, CountState state) {
    if (state instanceof CountState.Exact exact) {
      return CountJson.exact(formula, question, exact.outcome());
    }
    if (state instanceof CountState.Unfinished unfinished) {
      return CountJson.bounds(formula, question, unfinished.outcome());
    }
    return CountJson.unreadable(state.obstacle().orElseThrow());
  }

  private static CompletableFuture<String> describe(
      Request request,
      CountPublisher publisher,
      Quantity quantity,
      BiFunction<CountState, Counts, String> words) {
    Revision revision = request.revision();
    CountTask count = quantity == Quantity.VALUE ? revision.ownCount() : revision.plainCount();
    return request
        .count(count)
        .thenCompose(
            state -> {
              Counts counts = publisher.counts(revision);
              return request.compute(document -> words.apply(state, counts));
            });
  }

  private static String digits(Quantity quantity, CountState.Exact exact, Counts counts) {
    return quantity.digits(exact.outcome(), counts.reading().formula().ownVariables());
  }

  private static String whyNotExact(Quantity quantity, CountState state, Counts counts) {
    return state.obstacle().orElseGet(() -> counts.title(quantity));
  }
}
