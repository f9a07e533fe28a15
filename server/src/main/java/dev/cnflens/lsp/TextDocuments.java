package dev.cnflens.lsp;

import static dev.cnflens.lsp.client.Errors.required;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.navigation.Completions;
import dev.cnflens.ide.navigation.Navigation;
import dev.cnflens.ide.refactor.Rename;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.client.OutlineConverter;
import dev.cnflens.lsp.command.CodeActions;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.document.Task;
import dev.cnflens.lsp.feature.Features;
import dev.cnflens.lsp.feature.Hovers;
import dev.cnflens.lsp.feature.InlayHints;
import dev.cnflens.lsp.feature.OpenFeatures;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.syntax.write.Formatter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * The messages about one document. Each method runs on the event loop, so it only applies an edit
 * or starts jobs. A request about a document that is not open gets an empty answer.
 */
final class TextDocuments implements TextDocumentService {
  private final Session session;
  private final OpenFeatures features;

  TextDocuments(Session session, OpenFeatures features) {
    this.session = session;
    this.features = features;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = required(given(params).getTextDocument(), "document");
    required(item.getUri(), "URI");
    required(item.getText(), "text");
    session.open(item);
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    List<TextDocumentContentChangeEvent> changes =
        required(given(params).getContentChanges(), "changes");
    for (TextDocumentContentChangeEvent change : changes) {
      required(required(change, "change").getText(), "text");
      if (change.getRange() != null) {
        required(change.getRange().getStart(), "start");
        required(change.getRange().getEnd(), "end");
      }
    }
    find(params.getTextDocument())
        .ifPresent(document -> change(document, params.getTextDocument().getVersion(), changes));
  }

  private void change(
      OpenDocument document,
      @Nullable Integer version,
      List<TextDocumentContentChangeEvent> changes) {
    try {
      document.change(version == null ? document.version() + 1 : version, changes);
    } catch (RuntimeException | Error e) {
      // The server's text may now differ from the client's, so no later answer could be trusted.
      session.close(document.uri());
      session.client().warn("An edit was lost. Close " + document.fileName() + " and reopen it.");
      throw e;
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    find(given(params).getTextDocument()).ifPresent(OpenDocument::save);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.close(required(given(params).getTextDocument(), "document").getUri());
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return find(given(params).getTextDocument())
        .map(document -> document.ask(features.of(document).counts()::lenses))
        .orElse(CompletableFuture.completedFuture(List.of()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return find(given(params).getTextDocument())
        .map(
            document ->
                document.askThisVersion(r -> Hovers.at(r, featuresOf(r), params.getPosition())))
        .orElse(CompletableFuture.completedFuture(null));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return ask(
        given(params).getTextDocument(),
        List.of(),
        request -> InlayHints.in(request, featuresOf(request), params.getRange()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return ask(
        given(params).getTextDocument(),
        List.of(),
        request -> {
          featuresOf(request).viewport().hasCursorAt(params.getRange());
          return CodeActions.list(request, featuresOf(request).analyses().findings(), params);
        });
  }

  @Override
  public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
    return CodeActions.resolve(session, features, given(action));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return compute(
        given(params).getTextDocument(),
        Either.forLeft(List.of()),
        c ->
            Either.forLeft(
                c.locations(
                    navigation(c).definition(c.offset(params.getPosition())).stream().toList())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDefinition =
        given(params).getContext() != null && params.getContext().isIncludeDeclaration();
    return compute(
        params.getTextDocument(),
        List.of(),
        c -> c.locations(navigation(c).references(c.offset(params.getPosition()), withDefinition)));
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return renaming(
        given(params),
        (rename, converter, budget) ->
            Either3.forSecond(
                new PrepareRenameResult(converter.range(rename.span()), rename.name())));
  }

  @Override
  public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
    String name = required(given(params).getNewName(), "new name");
    return renaming(
        params, (rename, converter, budget) -> converter.workspaceEdit(rename.to(name, budget)));
  }

  private interface RenameStep<T> {
    T run(Rename rename, Converter converter, Budget budget);
  }

  private <T> CompletableFuture<@Nullable T> renaming(
      TextDocumentPositionParams params, RenameStep<T> step) {
    Task<T> task =
        (document, budget) -> {
          int offset = document.converter().offset(params.getPosition());
          Rename rename = Rename.at(document.snapshot().reading(), offset, budget);
          return step.run(rename, document.converter(), budget);
        };
    return find(params.getTextDocument())
        .map(
            document ->
                document.<@Nullable T>askThisVersion(request -> request.run(Priority.ACTION, task)))
        .orElse(CompletableFuture.completedFuture(null));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return compute(
        given(params).getTextDocument(),
        List.of(),
        c -> c.highlights(navigation(c).highlights(c.offset(params.getPosition()))));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return compute(
        given(params).getTextDocument(),
        incomplete(List.of()),
        c ->
            incomplete(
                c.completions(Completions.at(c.snapshot(), c.offset(params.getPosition())))));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return compute(
        given(params).getTextDocument(),
        List.of(),
        c -> c.edits(Formatter.edits(c.snapshot().reading())));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return compute(
        given(params).getTextDocument(), List.of(), c -> new OutlineConverter(c).folds());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return compute(
        given(params).getTextDocument(), List.of(), c -> new OutlineConverter(c).symbols());
  }

  private static Either<List<CompletionItem>, CompletionList> incomplete(
      List<CompletionItem> items) {
    return Either.forRight(new CompletionList(/* isIncomplete= */ true, items));
  }

  private static Navigation navigation(Converter converter) {
    return new Navigation(converter.snapshot());
  }

  /** Answers a request that needs no search, on a worker. */
  private <T> CompletableFuture<T> compute(
      TextDocumentIdentifier id, T ifNotOpen, Function<Converter, T> work) {
    return ask(
        id, ifNotOpen, request -> request.compute(document -> work.apply(document.converter())));
  }

  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier id, T ifNotOpen, Function<Request, CompletableFuture<T>> handler) {
    return find(id)
        .map(document -> document.askThisVersion(handler))
        .orElseGet(() -> CompletableFuture.completedFuture(ifNotOpen));
  }

  private Features featuresOf(Request request) {
    return features.of(request.revision().document());
  }

  private Optional<OpenDocument> find(TextDocumentIdentifier id) {
    return session.find(required(id, "document").getUri());
  }

  private static <P> P given(P params) {
    return required(params, "parameters");
  }
}
