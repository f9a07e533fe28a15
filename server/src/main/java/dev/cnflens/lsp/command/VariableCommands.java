package dev.cnflens.lsp.command;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.models.WhyReport;
import dev.cnflens.ide.variables.Scenario;
import dev.cnflens.ide.variables.VariableGroup;
import dev.cnflens.ide.variables.VariableRow;
import dev.cnflens.ide.variables.VariableTable;
import dev.cnflens.lsp.client.VariablesJson;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.feature.ScenarioSearch;
import dev.cnflens.lsp.feature.Scenarios;
import dev.cnflens.lsp.settings.JsonValue;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** {@code cnfLens.variables} and {@code cnfLens.why}, under the assumptions in force. */
final class VariableCommands {
  private static final int DEFAULT_ROWS = 100;
  private static final int MOST_ROWS = 100_000;

  /** What the answer waits for. */
  private enum Wait {
    NOTHING,
    FORCED,
    SHARES,
    ALL;

    boolean isOver(ScenarioSearch search) {
      return switch (this) {
        case NOTHING -> true;
        case FORCED -> search.hasFacts();
        case SHARES -> search.hasShares();
        case ALL -> search.hasFacts() && search.hasShares();
      };
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Listed(VariablesJson.Answer answer, int[] variables) {}

  private VariableCommands() {}

  static CompletableFuture<?> variables(CommandCall call) {
    JsonValue options = call.argument(1);
    VariableTable.Query query =
        new VariableTable.Query(
            options
                .optional("group", v -> v.oneOf(VariableGroup.values()))
                .orElse(VariableGroup.ALL),
            options.optional("search", JsonValue::text).orElse(""),
            options.optional("offset", v -> v.integer(0, Integer.MAX_VALUE)).orElse(0),
            options.optional("limit", v -> v.integer(0, MOST_ROWS)).orElse(DEFAULT_ROWS),
            options.optional("only", VariableCommands::numbers));
    Wait wait = options.optional("wait", v -> v.oneOf(Wait.values())).orElse(Wait.NOTHING);
    return call.ask(
        request ->
            await(call.features(request).scenarios(), request.revision(), wait)
                .thenCompose(search -> page(request, search, query)));
  }

  private static List<Integer> numbers(JsonValue array) {
    return array.elements().stream()
        .limit(MOST_ROWS)
        .map(v -> v.integer(1, Integer.MAX_VALUE))
        .toList();
  }

  static CompletableFuture<?> why(CommandCall call) {
    int limit =
        call.argument(2)
            .optional("limit", v -> v.integer(0, Integer.MAX_VALUE))
            .orElse(Integer.MAX_VALUE);
    return call.ask(
        request -> {
          int literal = literal(call.argument(1), request.revision().snapshot());
          return call.features(request)
              .scenarios()
              .inForce(request.revision())
              .thenCompose(
                  assumed ->
                      request.search(
                          (document, budget) ->
                              VariablesJson.why(
                                  document.converter(),
                                  WhyReport.of(document.snapshot(), assumed, literal, budget),
                                  limit)));
        });
  }

  /** 0 if there is none. A text with an error fails later, with a better message. */
  private static int literal(JsonValue argument, Snapshot snapshot) {
    int most =
        snapshot.reading().isCountable() ? snapshot.formula().ownVariables() : Integer.MAX_VALUE;
    return argument.ifPresent().map(value -> value.integer(-most, most)).orElse(0);
  }

  private static CompletableFuture<ScenarioSearch> await(
      Scenarios scenarios, Revision revision, Wait wait) {
    return scenarios
        .current(revision)
        .thenCompose(
            search -> {
              search.start();
              return wait.isOver(search)
                  ? CompletableFuture.completedFuture(search)
                  : search.nextChange().thenCompose(any -> await(scenarios, revision, wait));
            });
  }

  private static CompletableFuture<VariablesJson.Answer> page(
      Request request, ScenarioSearch search, VariableTable.Query query) {
    Scenario known = search.known();
    long serial = search.serial();
    return request
        .compute(
            document -> {
              VariableTable.Page page = new VariableTable(known).page(query);
              return new Listed(
                  VariablesJson.page(document.converter(), serial, known, query, page),
                  page.rows().stream().mapToInt(VariableRow::variable).toArray());
            })
        .thenApply(
            listed -> {
              if (query.group() == VariableGroup.ALL) {
                search.prefer(listed.variables());
              }
              return listed.answer();
            });
  }
}
