package dev.cnflens.lsp;

import static dev.cnflens.lsp.client.Errors.required;

import dev.cnflens.ide.hints.Hints;
import dev.cnflens.ide.hints.Hints.Hint;
import dev.cnflens.ide.hover.Hovered;
import dev.cnflens.ide.navigation.Completions;
import dev.cnflens.ide.navigation.Navigation;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.document.OpenDocument;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.document.Session;
import dev.cnflens.lsp.settings.Settings;
import dev.cnflens.syntax.write.Formatter;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * The messages about one document. Each method runs on the message thread, so it only applies an
 * edit or hands work over. A document that is not open has nothing in it.
 */
final class TextDocuments implements TextDocumentService {
  /** A client that cannot be told to ask again keeps the lenses that it gets first. */
  private static final Duration LENS_PATIENCE_WITHOUT_REFRESH = Duration.ofSeconds(1);

  private final Session session;
  private final CodeActions codeActions;

  TextDocuments(Session session) {
    this.session = session;
    this.codeActions = new CodeActions(session);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = required(params.getTextDocument(), "document");
    required(item.getUri(), "URI");
    required(item.getText(), "text");
    session.open(item);
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    for (TextDocumentContentChangeEvent change : required(params.getContentChanges(), "changes")) {
      required(required(change, "change").getText(), "text");
      if (change.getRange() != null) {
        required(change.getRange().getStart(), "start");
        required(change.getRange().getEnd(), "end");
      }
    }
    Optional<OpenDocument> document = find(params.getTextDocument());
    Integer version = params.getTextDocument().getVersion();
    document.ifPresent(
        open ->
            open.change(
                version == null ? open.current().version() + 1 : version,
                params.getContentChanges()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    find(params.getTextDocument()).ifPresent(OpenDocument::save);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.close(required(params.getTextDocument(), "document").getUri());
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return find(required(params, "parameters").getTextDocument())
        .map(document -> document.ask((revision, budget) -> lenses(revision)))
        .orElse(CompletableFuture.completedFuture(List.of()));
  }

  private CompletableFuture<List<? extends CodeLens>> lenses(Revision revision) {
    CompletableFuture<?> ready =
        session.client().capabilities().refreshesLenses()
            ? CompletableFuture.completedFuture(true)
            : session.workers().waitFor(revision.countsEnded(), LENS_PATIENCE_WITHOUT_REFRESH);
    return ready.thenApplyAsync(
        over -> revision.converter().lenses(revision.counts().lenses()), session.workers()::goOn);
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return revisionOf(required(params, "parameters").getTextDocument())
        .map(revision -> revision.afterReading(() -> hover(revision, params)))
        .orElse(CompletableFuture.completedFuture(null));
  }

  private CompletableFuture<@Nullable Hover> hover(Revision revision, HoverParams params) {
    Converter converter = revision.converter();
    return Hovered.at(converter.snapshot(), converter.offset(params.getPosition()))
        .map(
            hover ->
                revision
                    .hoverFigures()
                    .of(hover)
                    .thenApplyAsync(
                        figures -> converter.hover(hover, figures), session.workers()::goOn))
        .orElse(CompletableFuture.completedFuture(null));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return revisionOf(required(params, "parameters").getTextDocument())
        .map(revision -> revision.afterReading(() -> hints(revision, params)))
        .orElse(CompletableFuture.completedFuture(List.of()));
  }

  private CompletableFuture<List<InlayHint>> hints(Revision revision, InlayHintParams params) {
    Converter converter = revision.converter();
    Settings.Hints wanted = session.settings().hints();
    Hints hints = new Hints(converter.snapshot().reading(), converter.span(params.getRange()));
    List<Hint> names = wanted.variableNames() ? hints.names() : List.of();
    CompletableFuture<List<Hint>> counts =
        wanted.modelsLeft()
            ? revision.modelsLeft().of(hints)
            : CompletableFuture.completedFuture(List.of());
    return counts.thenApplyAsync(
        known ->
            Stream.concat(names.stream(), known.stream())
                .sorted(Comparator.comparingInt(Hint::offset))
                .map(converter::hint)
                .toList(),
        session.workers()::goOn);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return revisionOf(required(params, "parameters").getTextDocument())
        .map(revision -> revision.withSnapshot(read -> codeActions.list(revision, params)))
        .orElse(CompletableFuture.completedFuture(List.of()));
  }

  @Override
  public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
    return codeActions.resolve(required(action, "parameters"));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
            required(params, "parameters").getTextDocument(),
            c ->
                c.locations(
                    navigation(c).definition(c.offset(params.getPosition())).stream().toList()))
        .thenApply(Either::forLeft);
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDefinition =
        required(params, "parameters").getContext() != null
            && params.getContext().isIncludeDeclaration();
    return answer(
        params.getTextDocument(),
        c -> c.locations(navigation(c).references(c.offset(params.getPosition()), withDefinition)));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        required(params, "parameters").getTextDocument(),
        c -> c.highlights(navigation(c).highlights(c.offset(params.getPosition()))));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
            required(params, "parameters").getTextDocument(),
            c -> c.completions(Completions.at(c.snapshot(), c.offset(params.getPosition()))))
        .thenApply(
            items ->
                Either.forRight(new CompletionList(/* isIncomplete= */ true, List.copyOf(items))));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        required(params, "parameters").getTextDocument(),
        c -> c.edits(Formatter.edits(c.snapshot().reading())));
  }

  private static Navigation navigation(Converter converter) {
    return new Navigation(converter.snapshot());
  }

  private <T> CompletableFuture<List<? extends T>> answer(
      TextDocumentIdentifier document, Function<Converter, List<? extends T>> work) {
    return revisionOf(document)
        .map(r -> r.<List<? extends T>>withSnapshot(read -> work.apply(r.converter())))
        .orElse(CompletableFuture.completedFuture(List.of()));
  }

  private Optional<Revision> revisionOf(TextDocumentIdentifier document) {
    return find(document).map(OpenDocument::current);
  }

  private Optional<OpenDocument> find(TextDocumentIdentifier document) {
    return session.find(required(document, "document").getUri());
  }
}
