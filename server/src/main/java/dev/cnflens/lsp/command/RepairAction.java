package dev.cnflens.lsp.command;

import dev.cnflens.ide.actions.Actions;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.ide.models.RepairOffer;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.feature.RevisionFindings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * The quick fix for a text without a model. Unlike the other fixes it changes the models, so it is
 * never the preferred one, nor a part of fix-all.
 */
final class RepairAction {
  /** The menu waits no longer for the repair. Its search goes on, and a later menu has it. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private RepairAction() {}

  /** The repair, if the text is known to need one, and the client asks for quick fixes. */
  static CompletableFuture<Optional<RepairOffer>> await(
      Revision revision, RevisionFindings found, Findings findings, CodeActionParams params) {
    List<String> only =
        Optional.ofNullable(params.getContext()).map(CodeActionContext::getOnly).orElse(List.of());
    boolean applies =
        (revision.plainCount().state().isUnsatisfiable() || findings.core().length > 0)
            && (only.isEmpty() || only.contains(Actions.QUICK_FIX) || only.contains(""))
            && revision.snapshot().reading().isSafeToEdit()
            && !DocumentUri.isReadOnly(revision.document().uri());
    if (!applies) {
      return CompletableFuture.completedFuture(Optional.empty());
    }
    CompletableFuture<Optional<RepairOffer>> offer =
        found.repair().handle((repair, failure) -> Optional.ofNullable(repair));
    return revision
        .loop()
        .waitFor(offer, PATIENCE)
        .thenApply(over -> offer.getNow(Optional.empty()));
  }

  /** Its entry in the menu. A worker builds it. */
  static Either<Command, CodeAction> entry(DocumentSnapshot document, RepairOffer offer) {
    String title =
        "Repair: " + Character.toLowerCase(offer.title().charAt(0)) + offer.title().substring(1);
    RepairCommands.Ticket ticket =
        RepairCommands.Ticket.of(document.version(), offer.report().repair());
    if (!document.converter().capabilities().takesActionLiterals()) {
      return Either.forLeft(
          new Command(title, RepairCommands.APPLY, List.of(document.converter().uri(), ticket)));
    }
    CodeAction action = new CodeAction(title);
    action.setKind(Actions.QUICK_FIX);
    action.setEdit(
        document
            .converter()
            .workspaceEdit(RepairOffer.deletion(document.snapshot(), ticket.constraints())));
    return Either.forRight(action);
  }
}
