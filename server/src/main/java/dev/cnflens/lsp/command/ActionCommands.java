package dev.cnflens.lsp.command;

import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.actions.Actions;
import dev.cnflens.ide.findings.Change;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.settings.JsonValue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The commands that carry out a code action. An edit that comes first drops the action. */
final class ActionCommands {
  static final String INFORM = "cnfLens.inform";

  private record WorkedOut(WorkspaceEdit edit, String summary) {}

  private ActionCommands() {}

  /** Shows the summary of an action that the client has applied itself. */
  static CompletableFuture<?> inform(CommandCall call) {
    call.session().client().inform(call.argument(0).text());
    return CompletableFuture.allOf();
  }

  /** Carries out the action of a ticket. */
  static CompletableFuture<?> apply(CommandCall call) {
    ActionTicket ticket = ActionTicket.of(call.argument(0));
    return carryOut(call, call.session().require(ticket.uri()), ticket::find);
  }

  /** Carries out the first action of a kind. */
  static CompletableFuture<?> run(CommandCall call) {
    Range selection =
        call.argument(2)
            .ifPresent()
            .map(range -> new Range(position(range.field("start")), position(range.field("end"))))
            .orElse(new Range(new Position(0, 0), new Position(0, 0)));
    OpenDocument open = call.document();
    String kind = call.argument(1).text();
    return carryOut(
        call,
        open,
        (document, findings) ->
            Actions.ofKind(
                kind, document.snapshot(), findings, document.converter().span(selection)));
  }

  private static CompletableFuture<?> carryOut(
      CommandCall call, OpenDocument open, BiFunction<DocumentSnapshot, Findings, Action> choose) {
    return call.askThisVersion(
        open,
        request ->
            call.features(request)
                .analyses()
                .findings()
                .all()
                .thenCompose(all -> request.compute(document -> choose.apply(document, all)))
                .thenCompose(action -> carryOut(request, action)));
  }

  private static CompletableFuture<Void> carryOut(Request request, Action action) {
    OpenDocument open = request.revision().document();
    if (action instanceof Action.Convert convert) {
      return new NewFiles(open.session()).convert(request, convert.target());
    }
    if (DocumentUri.isReadOnly(open.uri())) {
      throw new RequestFailed(open.fileName() + " is read-only here.");
    }
    if (action instanceof Action.DeleteVariable deletion) {
      return DeleteVariablePrompt.show(request, deletion);
    }
    Task<WorkedOut> workOut =
        (document, budget) -> {
          Change change = CodeActions.change(action, budget);
          if (change.edits().isEmpty()) {
            throw new RequestFailed("\"" + action.title() + "\" finds nothing to change.");
          }
          return new WorkedOut(
              document.converter().workspaceEdit(change.edits()), change.summary());
        };
    Client client = request.revision().client();
    return request
        .run(Priority.ACTION, workOut)
        .thenCompose(
            done ->
                client
                    .apply(done.edit(), action.title())
                    .thenRun(
                        () -> {
                          if (!done.summary().isEmpty()) {
                            client.inform(done.summary());
                          }
                        }));
  }

  private static Position position(JsonValue position) {
    return new Position(
        position.field("line").integer(0, Integer.MAX_VALUE),
        position.field("character").integer(0, Integer.MAX_VALUE));
  }
}
