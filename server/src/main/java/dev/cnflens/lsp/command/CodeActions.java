package dev.cnflens.lsp.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.cnflens.budget.Budget;
import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.feature.OpenFeatures;
import dev.cnflens.lsp.feature.RevisionFindings;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.syntax.Edit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Lists actions at once, and works the costly ones out only when one is chosen: on resolve if the
 * client supports that, and otherwise through a command.
 */
public final class CodeActions {
  private CodeActions() {}

  public static CompletableFuture<List<Either<Command, CodeAction>>> list(
      Request request, RevisionFindings found, CodeActionParams params) {
    return found
        .all()
        .thenCompose(
            findings ->
                request.compute(document -> new ActionMenu(document, params).list(findings)));
  }

  public static CompletableFuture<CodeAction> resolve(
      Session session, OpenFeatures features, CodeAction action) {
    if (action.getEdit() != null || action.getCommand() != null) {
      return CompletableFuture.completedFuture(action);
    }
    JsonElement data = action.getData() instanceof JsonElement json ? json : JsonNull.INSTANCE;
    ActionTicket ticket = ActionTicket.of(new JsonValue("The action's data", data));
    return session
        .require(ticket.uri())
        .ask(
            request ->
                features
                    .of(request.revision().document())
                    .analyses()
                    .findings()
                    .all()
                    .thenCompose(findings -> workOut(request, ticket, findings))
                    .thenApply(edit -> withEdit(action, edit))
                    .exceptionallyCompose(failure -> disabled(session, action, failure)));
  }

  static List<Edit> edits(Action action, Budget budget) {
    if (action instanceof Action.QuickFix quickFix) {
      return quickFix.fix().edits();
    }
    return action instanceof Action.Deferred deferred ? deferred.edits().apply(budget) : List.of();
  }

  private static CompletableFuture<WorkspaceEdit> workOut(
      Request request, ActionTicket ticket, Findings findings) {
    return request.run(
        Priority.ACTION,
        (document, budget) ->
            document.converter().workspaceEdit(edits(ticket.find(document, findings), budget)));
  }

  private static CodeAction withEdit(CodeAction action, WorkspaceEdit edit) {
    action.setEdit(edit);
    return action;
  }

  /** Editors only log a failed resolve, so the reason is shown as a message instead. */
  private static CompletableFuture<CodeAction> disabled(
      Session session, CodeAction action, Throwable failure) {
    if (Errors.isCancellation(failure) || Errors.isFault(failure)) {
      return CompletableFuture.failedFuture(failure);
    }
    String reason = Errors.messageOf(failure);
    action.setDisabled(new CodeActionDisabled(reason));
    session.client().warn(reason);
    return CompletableFuture.completedFuture(action);
  }
}
