package dev.cnflens.lsp.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.cnflens.budget.Budget;
import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.findings.Change;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.models.RepairOffer;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.feature.OpenFeatures;
import dev.cnflens.lsp.feature.RevisionFindings;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.settings.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionDisabled;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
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
                RepairAction.await(request.revision(), found, findings, params)
                    .thenCompose(
                        repair ->
                            request.compute(document -> menu(document, params, findings, repair))));
  }

  private static List<Either<Command, CodeAction>> menu(
      DocumentSnapshot document,
      CodeActionParams params,
      Findings findings,
      Optional<RepairOffer> repair) {
    List<Either<Command, CodeAction>> menu =
        new ArrayList<>(new ActionMenu(document, params).list(findings));
    repair.ifPresent(offer -> menu.add(RepairAction.entry(document, offer)));
    return menu;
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
                    .thenCompose(findings -> workOut(request, ticket, findings, action))
                    .exceptionallyCompose(failure -> disabled(session, action, failure)));
  }

  /** What an action does to the text. Its summary may be empty. */
  static Change change(Action action, Budget budget) {
    if (action instanceof Action.Summarised summarised) {
      return summarised.change().apply(budget);
    }
    if (action instanceof Action.QuickFix quickFix) {
      return new Change(quickFix.fix().edits(), "");
    }
    return action instanceof Action.Deferred deferred
        ? new Change(deferred.edits().apply(budget), "")
        : Change.NONE;
  }

  private static CompletableFuture<CodeAction> workOut(
      Request request, ActionTicket ticket, Findings findings, CodeAction action) {
    return request.run(
        Priority.ACTION,
        (document, budget) ->
            complete(
                action, change(ticket.find(document, findings), budget), document.converter()));
  }

  /** A client may resolve an action that it never applies, so the summary comes as a command. */
  static CodeAction complete(CodeAction action, Change change, Converter converter) {
    action.setEdit(converter.workspaceEdit(change.edits()));
    if (!change.summary().isEmpty()) {
      action.setCommand(
          new Command(action.getTitle(), ActionCommands.INFORM, List.of(change.summary())));
    }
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
