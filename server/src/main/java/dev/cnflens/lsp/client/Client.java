package dev.cnflens.lsp.client;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** The editor at the other end. It is sent only what it can take. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing can be done about a refused refresh.
public final class Client {
  private static final int MOST_LINES_NAMED = 20;

  private volatile @Nullable Remote remote;
  private volatile Capabilities capabilities = new Capabilities(new InitializeParams());

  public void connect(Remote remote) {
    this.remote = remote;
  }

  public void initialize(InitializeParams params) {
    capabilities = new Capabilities(params);
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  public Remote remote() {
    Remote connected = remote;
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

  /** VS Code reads Markdown links in messages, and a message may quote the user's text. */
  public static String withoutLinks(String message) {
    return message.replace("](", "] (");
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

  public void apply(WorkspaceEdit edit, String label) {
    remote().applyEdit(new ApplyWorkspaceEditParams(edit, label));
  }

  /** Selects the first clause of a core, and passes the core on. */
  public List<Location> showCore(List<Location> core) {
    ShowDocumentParams first = new ShowDocumentParams(core.get(0).getUri());
    first.setSelection(core.get(0).getRange());
    String lines =
        core.stream()
            .map(clause -> Integer.toString(clause.getRange().getStart().getLine() + 1))
            .distinct()
            .limit(MOST_LINES_NAMED)
            .collect(Collectors.joining(", "));
    String more = core.size() > MOST_LINES_NAMED ? ", … (" + core.size() + " clauses)" : "";
    show(first, "The lines of a minimal unsatisfiable core: " + lines + more);
    return core;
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
