package dev.cnflens.lsp.command;

import dev.cnflens.ide.actions.Action;
import dev.cnflens.ide.refactor.DeletionPreview;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.syntax.Edit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Says what each way to delete a variable does to the count, and carries out the chosen one. */
final class DeleteVariablePrompt {
  private record Offer(DeletionPreview preview, Converter converter) {}

  private DeleteVariablePrompt() {}

  /** It ends when the question is asked, since a user may leave that unanswered. */
  static CompletableFuture<Void> show(Request request, Action.DeleteVariable action) {
    Task<Offer> workOut =
        (document, budget) ->
            new Offer(
                DeletionPreview.of(
                    document.snapshot(), action.variable(), document.counter(), budget),
                document.converter());
    Revision revision = request.revision();
    return request
        .run(Priority.ACTION, workOut)
        .thenAccept(offer -> ask(revision, offer, action.title()));
  }

  private static void ask(Revision revision, Offer offer, String title) {
    Client client = revision.client();
    CompletableFuture<Void> done =
        client
            .choose(offer.preview().question(), List.copyOf(offer.preview().choices().keySet()))
            .thenCompose(choice -> apply(revision, offer, choice, title));
    revision
        .loop()
        .whenDone(
            done,
            (value, failure) -> {
              if (failure != null) {
                client.warn(Errors.messageOf(failure));
              }
            });
  }

  private static CompletableFuture<Void> apply(
      Revision revision, Offer offer, Optional<String> choice, String title) {
    List<Edit> edits = choice.map(offer.preview().choices()::get).orElse(null);
    if (edits == null) {
      return CompletableFuture.allOf();
    }
    if (revision.isStale()) {
      throw new RequestFailed("The text has changed since that was asked, so nothing was deleted.");
    }
    return revision.client().apply(offer.converter().workspaceEdit(edits), title);
  }
}
