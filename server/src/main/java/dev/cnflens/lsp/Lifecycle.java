package dev.cnflens.lsp;

import com.google.gson.JsonObject;
import dev.cnflens.ide.actions.Actions;
import dev.cnflens.lsp.client.Capabilities;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.lsp.command.Commands;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.feature.OpenFeatures;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The beginning and the end of a session, and what the server offers in between. */
final class Lifecycle implements LanguageServer {
  private final Session session;
  private final OpenFeatures features;
  private final IntConsumer exit;
  private Phase phase = Phase.STARTING;

  enum Phase {
    STARTING,
    RUNNING,
    SHUT_DOWN
  }

  Lifecycle(Session session, OpenFeatures features, IntConsumer exit) {
    this.session = session;
    this.features = features;
    this.exit = exit;
  }

  Phase phase() {
    return phase;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    session.client().initialize(Errors.required(params, "parameters"));
    if (params.getInitializationOptions() instanceof JsonObject options) {
      session.configure(options);
    }
    phase = Phase.RUNNING;
    String version = Lifecycle.class.getPackage().getImplementationVersion();
    return CompletableFuture.completedFuture(
        new InitializeResult(
            capabilities(session.client().capabilities()), new ServerInfo("CNF Lens", version)));
  }

  private static ServerCapabilities capabilities(Capabilities client) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(new SaveOptions(false));
    CodeActionOptions actions = new CodeActionOptions(Actions.kinds());
    actions.setResolveProvider(true);

    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setCodeLensProvider(new CodeLensOptions(false));
    offered.setHoverProvider(true);
    offered.setInlayHintProvider(true);
    offered.setCodeActionProvider(actions);
    offered.setRenameProvider(
        client.preparesRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setDocumentFormattingProvider(true);
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(Commands.ids()));
    return offered;
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new TextDocuments(session, features);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new Workspace(session, features);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    String token =
        Errors.required(Errors.required(params, "parameters").getToken(), "token").get().toString();
    session.documents().forEach(open -> features.of(open).counts().cancelProgress(token));
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public CompletableFuture<Object> shutdown() {
    phase = Phase.SHUT_DOWN;
    session.closeAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    session.closeAll();
    exit.accept(phase == Phase.SHUT_DOWN ? 0 : 1);
  }
}
