package dev.cnflens.lsp.client;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.Digest;
import dev.cnflens.ide.findings.Finding;
import dev.cnflens.ide.hints.Hints.Hint;
import dev.cnflens.ide.hover.Figures;
import dev.cnflens.ide.hover.Hovered;
import dev.cnflens.ide.hover.Markup;
import dev.cnflens.ide.lens.Lens;
import dev.cnflens.ide.lens.LensAnchors;
import dev.cnflens.ide.navigation.Completions;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Translates between the protocol and the plain records about one version of one document. */
public record Converter(String uri, int version, Snapshot snapshot, Capabilities capabilities) {
  private static final String SOURCE = "CNF Lens";

  public int offset(Position position) {
    Errors.required(position, "position");
    return snapshot.lines().offset(position.getLine(), position.getCharacter());
  }

  public Span span(Range range) {
    int start = offset(Errors.required(range, "range").getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  public List<Location> locations(List<Span> spans) {
    return spans.stream().map(this::location).toList();
  }

  public List<DocumentHighlight> highlights(List<Span> spans) {
    return spans.stream().map(span -> new DocumentHighlight(range(span))).toList();
  }

  public List<TextEdit> edits(List<Edit> edits) {
    return Edit.joined(edits).stream().map(this::edit).toList();
  }

  /** Names the version where the client can check it, so that a late edit is refused. */
  public WorkspaceEdit workspaceEdit(List<Edit> edits) {
    if (!capabilities.checksEditVersions()) {
      return new WorkspaceEdit(Map.of(uri, edits(edits)));
    }
    TextDocumentEdit change =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(uri, version),
            edits(edits).stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(change)));
  }

  /** Editors mark a hint in the text, but leave it out of their list of problems. */
  public PublishDiagnosticsParams diagnostics(Digest digest) {
    List<Diagnostic> all = new ArrayList<>(digest.listed().stream().map(this::diagnostic).toList());
    for (Finding finding : digest.unlisted()) {
      Diagnostic hint = diagnostic(finding);
      hint.setSeverity(DiagnosticSeverity.Hint);
      all.add(hint);
    }
    return new PublishDiagnosticsParams(uri, all, version);
  }

  public Diagnostic diagnostic(Finding finding) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFORMATION -> DiagnosticSeverity.Information;
        };
    Diagnostic diagnostic =
        new Diagnostic(
            range(finding.span()), finding.message(), severity, SOURCE, finding.code().id());
    if (finding.code().isFaded()) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (!finding.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.related().stream()
              .map(link -> new DiagnosticRelatedInformation(location(link.span()), link.message()))
              .toList());
    }
    return diagnostic;
  }

  public List<CodeLens> lenses(List<Lens> lenses) {
    LensCommands commands = new LensCommands(uri, capabilities);
    List<CodeLens> placed = new ArrayList<>();
    for (int offset : LensAnchors.of(snapshot)) {
      lenses.forEach(
          lens -> placed.add(new CodeLens(range(Span.at(offset)), commands.of(lens), null)));
    }
    return placed;
  }

  public Hover hover(Hovered hover, Figures figures) {
    return hover(hover.span(), markup -> hover.text(figures, markup));
  }

  public Hover hover(Span span, Function<Markup, String> text) {
    MarkupContent content =
        capabilities.readsMarkdown()
            ? new MarkupContent(MarkupKind.MARKDOWN, text.apply(Markup.MARKDOWN))
            : new MarkupContent(MarkupKind.PLAINTEXT, text.apply(Markup.PLAIN));
    return new Hover(content, range(span));
  }

  public InlayHint hint(Hint hint) {
    InlayHint inlay = new InlayHint(position(hint.offset()), Either.forLeft(hint.label()));
    inlay.setPaddingLeft(true);
    return inlay;
  }

  public List<CompletionItem> completions(List<Completions.Item> items) {
    return IntStream.range(0, items.size()).mapToObj(i -> completion(items.get(i), i)).toList();
  }

  private CompletionItem completion(Completions.Item item, int place) {
    CompletionItem completion = new CompletionItem(item.name());
    completion.setKind(CompletionItemKind.Variable);
    completion.setDetail(item.detail());
    completion.setFilterText(item.matched());
    completion.setSortText(String.format(Locale.ROOT, "%04d", place));
    completion.setTextEdit(Either.forLeft(edit(item.edit())));
    return completion;
  }

  private TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }

  public Location location(Span span) {
    return new Location(uri, range(span));
  }

  public Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  public Position position(int offset) {
    return new Position(snapshot.lines().line(offset), snapshot.lines().column(offset));
  }
}
