package dev.cnflens.lsp.client;

import dev.cnflens.lsp.schedule.EventLoop;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** The editor at the other end. It is sent only what it supports, and only from the event loop. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing can be done about a refused refresh.
public final class Client {
  private @Nullable ExtendedLanguageClient remote;
  private Capabilities capabilities = new Capabilities(new InitializeParams());

  public void connect(ExtendedLanguageClient remote) {
    this.remote = remote;
  }

  public void initialize(InitializeParams params) {
    capabilities = new Capabilities(params);
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  public ExtendedLanguageClient remote() {
    assert EventLoop.isCurrentThread();
    ExtendedLanguageClient connected = remote;
    if (connected == null) {
      throw new IllegalStateException("No client is connected.");
    }
    return connected;
  }

  public void inform(String message) {
    remote().showMessage(new MessageParams(MessageType.Info, withoutLinks(message)));
  }

  public void warn(String message) {
    remote().showMessage(new MessageParams(MessageType.Warning, withoutLinks(message)));
  }

  /** Asks a question. There is no answer if the user dismisses it. */
  public CompletableFuture<Optional<String>> choose(String question, List<String> answers) {
    ShowMessageRequestParams params =
        new ShowMessageRequestParams(answers.stream().map(MessageActionItem::new).toList());
    params.setType(MessageType.Info);
    params.setMessage(withoutLinks(question));
    return remote()
        .showMessageRequest(params)
        .handle(
            (item, error) -> {
              if (error != null) {
                throw new RequestFailed("This editor cannot ask: " + question);
              }
              return Optional.ofNullable(item).map(MessageActionItem::getTitle);
            });
  }

  /** VS Code reads Markdown links in messages, and a message may quote the user's text. */
  public static String withoutLinks(String message) {
    return message.replace("](", "] (");
  }

  /** Adds to the client's log of this server. */
  public void log(String message) {
    remote().logMessage(new MessageParams(MessageType.Log, message));
  }

  public void status(Status status) {
    if (capabilities.hasExtensions()) {
      remote().status(status);
    }
  }

  public void refreshLenses() {
    if (capabilities.refreshesLenses()) {
      remote().refreshCodeLenses();
    }
  }

  public void refreshHints() {
    if (capabilities.refreshesHints()) {
      remote().refreshInlayHints();
    }
  }

  /** Asks the client to make an edit, and fails with {@link RequestFailed} if it does not. */
  public CompletableFuture<Void> apply(WorkspaceEdit edit, String label) {
    String notApplied = "The editor did not apply \"" + label + "\"";
    return remote()
        .applyEdit(new ApplyWorkspaceEditParams(edit, label))
        .exceptionally(
            error -> {
              throw new RequestFailed(notApplied + ": " + Errors.causeOf(error).getMessage());
            })
        .thenAccept(
            response -> {
              if (response != null && !response.isApplied()) {
                String reason = response.getFailureReason();
                throw new RequestFailed(notApplied + (reason == null ? "." : ": " + reason));
              }
            });
  }

  /** Opens a document, or shows {@code otherwise} if the client cannot. */
  public void show(ShowDocumentParams document, String otherwise) {
    document.setTakeFocus(true);
    CompletableFuture<Boolean> shown =
        capabilities.showsDocuments()
            ? remote().showDocument(document).handle((done, e) -> done != null && done.isSuccess())
            : CompletableFuture.completedFuture(false);
    shown.thenAccept(
        success -> {
          if (!success) {
            inform(otherwise);
          }
        });
  }
}
