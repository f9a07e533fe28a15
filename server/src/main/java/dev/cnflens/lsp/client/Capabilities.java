package dev.cnflens.lsp.client;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionResolveSupportCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** What the client has said that it can do. */
public record Capabilities(InitializeParams declared) {

  /** Whether it implements the lenses' client commands and listens to the status. */
  public boolean hasExtensions() {
    return hasOption("clientExtensions");
  }

  /** Whether it also implements the command that shows the changes since the last save. */
  boolean showsChangeReports() {
    return hasExtensions() && hasOption("changeReports");
  }

  private boolean hasOption(String name) {
    return declared.getInitializationOptions() instanceof JsonObject options
        && new JsonPrimitive(true).equals(options.get(name));
  }

  public boolean refreshesLenses() {
    return workspace()
        .map(WorkspaceClientCapabilities::getCodeLens)
        .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  public boolean refreshesHints() {
    return workspace()
        .map(WorkspaceClientCapabilities::getInlayHint)
        .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  boolean checksEditVersions() {
    return workspace()
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getDocumentChanges)
        .orElse(false);
  }

  public boolean showsProgress() {
    return window().map(WindowClientCapabilities::getWorkDoneProgress).orElse(false);
  }

  boolean showsDocuments() {
    return window()
        .map(WindowClientCapabilities::getShowDocument)
        .map(ShowDocumentCapabilities::isSupport)
        .orElse(false);
  }

  /** A client that lists no formats gets Markdown, which hovers used before LSP had this list. */
  boolean readsMarkdown() {
    return textDocument()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(true);
  }

  /** Only a client that describes its code actions without literals gets bare commands. */
  public boolean takesActionLiterals() {
    return codeAction()
        .map(actions -> actions.getCodeActionLiteralSupport() != null || resolvesActionEdits())
        .orElse(true);
  }

  public boolean resolvesActionEdits() {
    return codeAction()
        .map(CodeActionCapabilities::getResolveSupport)
        .map(CodeActionResolveSupportCapabilities::getProperties)
        .map(properties -> properties.contains("edit"))
        .orElse(false);
  }

  public boolean showsDisabledActions() {
    return codeAction().map(CodeActionCapabilities::getDisabledSupport).orElse(false);
  }

  public boolean preparesRenames() {
    return textDocument()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean nestsSymbols() {
    return textDocument()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  Optional<Integer> foldLimit() {
    return textDocument()
        .map(TextDocumentClientCapabilities::getFoldingRange)
        .map(FoldingRangeCapabilities::getRangeLimit)
        .filter(limit -> limit >= 0);
  }

  private Optional<CodeActionCapabilities> codeAction() {
    return textDocument().map(TextDocumentClientCapabilities::getCodeAction);
  }

  private Optional<TextDocumentClientCapabilities> textDocument() {
    return all().map(ClientCapabilities::getTextDocument);
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return all().map(ClientCapabilities::getWorkspace);
  }

  private Optional<WindowClientCapabilities> window() {
    return all().map(ClientCapabilities::getWindow);
  }

  private Optional<ClientCapabilities> all() {
    return Optional.ofNullable(declared.getCapabilities());
  }
}
