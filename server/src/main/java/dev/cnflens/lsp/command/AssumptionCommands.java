package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.assumptions.AssumptionList;
import dev.cnflens.ide.assumptions.InvalidAssumption;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.variables.AssumptionSet;
import dev.cnflens.ide.variables.UnitClauseEdits;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.query.Witness;
import dev.cnflens.syntax.ParseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The commands that change a document's assumptions. Each answers with the literals in force. */
final class AssumptionCommands {
  private static final String WRITE = "Write assumptions as unit clauses";

  private static final String NO_MODEL_LEFT =
      "No model has these assumptions, so with their unit clauses the file is unsatisfiable. Undo takes them out again.";
  private static final long CONTRADICTION_STEPS = 100_000_000;

  private record Writing(Optional<WorkspaceEdit> edit, boolean leavesNoModel) {}

  private AssumptionCommands() {}

  static CompletableFuture<?> assume(CommandCall call) {
    JsonValue number = call.argument(1);
    Optional<Boolean> value = call.argument(2).ifPresent().map(JsonValue::flag);
    return change(
        call,
        (old, snapshot) -> {
          if (value.isEmpty()) {
            return old.without(number.integer(1, Integer.MAX_VALUE));
          }
          ParseResult reading = countable(snapshot);
          int variable = number.integer(1, reading.formula().ownVariables());
          return old.with(value.get() ? variable : -variable, reading);
        });
  }

  static CompletableFuture<?> set(CommandCall call) {
    if (call.argument(1).json().isJsonArray()) {
      List<AssumptionSet.Entry> kept =
          call.argument(1).elements().stream().map(AssumptionCommands::entry).toList();
      return change(call, (old, snapshot) -> AssumptionSet.restored(kept, snapshot.reading()));
    }
    String list = call.argument(1).text();
    Client client = call.session().client();
    List<String> warnings = new ArrayList<>();
    return change(call, (old, snapshot) -> parse(list, countable(snapshot), warnings))
        .thenApply(
            literals -> {
              if (!warnings.isEmpty()) {
                client.warn(String.join(" ", warnings));
              }
              return literals;
            });
  }

  static CompletableFuture<int[]> clear(CommandCall call) {
    return change(call, (old, snapshot) -> AssumptionSet.NONE);
  }

  /** The assumptions stay unless the editor has made the edit. */
  static CompletableFuture<?> write(CommandCall call) {
    OpenDocument open = call.document();
    if (DocumentUri.isReadOnly(open.uri())) {
      throw new RequestFailed(open.fileName() + " is read-only here.");
    }
    return call.askThisVersion(
            open,
            request ->
                call.features(request)
                    .scenarios()
                    .inForce(request.revision())
                    .thenCompose(literals -> write(request, literals)))
        .thenCompose(written -> clear(call));
  }

  private static CompletableFuture<Void> write(Request request, int[] literals) {
    if (literals.length == 0) {
      throw new RequestFailed("There are no assumptions to write.");
    }
    Client client = request.revision().client();
    Task<Writing> workOut =
        (document, budget) ->
            new Writing(
                Optional.of(UnitClauseEdits.of(countable(document.snapshot()), literals))
                    .filter(edits -> !edits.isEmpty())
                    .map(document.converter()::workspaceEdit),
                leavesNoModel(document.formula().withUnits(literals), budget));
    return request
        .run(Priority.ACTION, workOut)
        .thenCompose(
            writing ->
                writing
                    .edit()
                    .map(edit -> client.apply(edit, WRITE))
                    .orElseGet(CompletableFuture::allOf)
                    .thenRun(
                        () -> {
                          if (writing.leavesNoModel()) {
                            client.warn(NO_MODEL_LEFT);
                          }
                        }));
  }

  /** A contradiction that takes longer to prove is left to the count and the findings. */
  private static boolean leavesNoModel(Formula written, Budget budget) {
    return budget
        .tryFor(CONTRADICTION_STEPS, steps -> Witness.find(written, steps).isEmpty())
        .orElse(false);
  }

  private static CompletableFuture<int[]> change(
      CommandCall call, BiFunction<AssumptionSet, Snapshot, AssumptionSet> change) {
    return call.ask(
        request ->
            call.features(request)
                .scenarios()
                .change(request, change)
                .thenApply(search -> search.assumptions().literals()));
  }

  private static AssumptionSet parse(String list, ParseResult reading, List<String> warnings) {
    try {
      int[] literals = AssumptionList.parse(list, reading, warnings::add);
      AssumptionList.contradiction(literals, reading).ifPresent(warnings::add);
      return AssumptionSet.of(literals, reading);
    } catch (InvalidAssumption invalid) {
      throw new RequestFailed(String.valueOf(invalid.getMessage()));
    }
  }

  private static AssumptionSet.Entry entry(JsonValue json) {
    int literal = json.field("literal").integer(-Integer.MAX_VALUE, Integer.MAX_VALUE);
    if (literal == 0) {
      throw new RequestFailed("0 is no literal.");
    }
    return new AssumptionSet.Entry(
        literal,
        json.optional("name", JsonValue::text).orElse(null),
        json.optional("suspended", JsonValue::flag).orElse(false));
  }

  private static ParseResult countable(Snapshot snapshot) {
    if (!snapshot.reading().isCountable()) {
      throw new RequestFailed(CountState.unreadable(snapshot).message());
    }
    return snapshot.reading();
  }
}
