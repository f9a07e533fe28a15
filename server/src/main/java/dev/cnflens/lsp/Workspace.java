package dev.cnflens.lsp;

import static dev.cnflens.lsp.client.Errors.required;

import com.google.gson.JsonObject;
import dev.cnflens.lsp.client.OutlineConverter;
import dev.cnflens.lsp.command.Commands;
import dev.cnflens.lsp.document.DocumentUri;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.feature.OpenFeatures;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The messages about settings, commands and the symbols of all open documents. */
final class Workspace implements WorkspaceService {
  private final Session session;
  private final OpenFeatures features;

  Workspace(Session session, OpenFeatures features) {
    this.session = session;
    this.features = features;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (required(params, "parameters").getSettings() instanceof JsonObject settings) {
      session.configure(settings);
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    Set<Path> changed =
        required(required(params, "parameters").getChanges(), "changes").stream()
            .flatMap(
                change ->
                    DocumentUri.path(required(required(change, "change").getUri(), "URI")).stream())
            .collect(Collectors.toSet());
    for (OpenDocument document : session.documents()) {
      if (DocumentUri.path(document.uri()).filter(changed::contains).isPresent()) {
        features.of(document).saved().fileChanged();
      }
    }
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    String query = required(required(params, "parameters").getQuery(), "query");
    CompletableFuture<List<WorkspaceSymbol>> all = CompletableFuture.completedFuture(List.of());
    for (OpenDocument document : session.documents()) {
      all =
          all.thenCombine(
              matches(document, query),
              (found, more) -> Stream.concat(found.stream(), more.stream()).toList());
    }
    return all.thenApply(Either::forRight);
  }

  /**
   * A failure, such as the document closing, gives no matches. The scheduler has logged a fault.
   */
  private static CompletableFuture<List<WorkspaceSymbol>> matches(
      OpenDocument document, String query) {
    return document
        .ask(
            request ->
                request.compute(version -> new OutlineConverter(version.converter()).search(query)))
        .exceptionally(failure -> List.of());
  }

  @Override
  @SuppressWarnings("unchecked") // LSP4J only reads it, and a copy would not pass on a cancel.
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return (CompletableFuture<Object>)
        Commands.execute(session, features, required(params, "parameters"));
  }
}
