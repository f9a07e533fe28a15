package dev.cnflens.lsp.client;

import dev.cnflens.ide.outline.Folding;
import dev.cnflens.ide.outline.Outline;
import dev.cnflens.ide.outline.Symbol;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A document's folds and symbols in the protocol's types. */
public record OutlineConverter(Converter converter) {
  private static final int MOST_MATCHES = 500;

  public List<FoldingRange> folds() {
    int most = converter.capabilities().foldLimit().orElse(Folding.MOST_FOLDS);
    return Folding.of(converter.snapshot(), most).stream().map(OutlineConverter::fold).toList();
  }

  /** A tree, or a flat list for a client that takes no tree. */
  public List<Either<SymbolInformation, DocumentSymbol>> symbols() {
    Stream<Symbol> symbols = new Outline(converter.snapshot()).symbols().stream();
    if (converter.capabilities().nestsSymbols()) {
      return symbols
          .map(this::nested)
          .map(Either::<SymbolInformation, DocumentSymbol>forRight)
          .toList();
    }
    return symbols
        .flatMap(OutlineConverter::withDescendants)
        .map(this::flat)
        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
        .toList();
  }

  /** The variables whose names match a query. */
  public List<WorkspaceSymbol> search(String query) {
    return new Outline(converter.snapshot())
        .search(query, MOST_MATCHES).stream()
            .map(
                symbol ->
                    new WorkspaceSymbol(
                        symbol.name(),
                        kind(symbol),
                        Either.forLeft(converter.location(symbol.selection())),
                        "variable " + symbol.detail()))
            .toList();
  }

  private static Stream<Symbol> withDescendants(Symbol symbol) {
    return Stream.concat(
        Stream.of(symbol), symbol.children().stream().flatMap(OutlineConverter::withDescendants));
  }

  private static FoldingRange fold(Folding.Fold fold) {
    FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
    range.setKind(fold.isComment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
    return range;
  }

  private DocumentSymbol nested(Symbol symbol) {
    return new DocumentSymbol(
        symbol.name(),
        kind(symbol),
        converter.range(symbol.span()),
        converter.range(symbol.selection()),
        symbol.detail(),
        symbol.children().stream().map(this::nested).toList());
  }

  @SuppressWarnings("deprecation") // The protocol has no other form for such a client.
  private SymbolInformation flat(Symbol symbol) {
    return new SymbolInformation(symbol.name(), kind(symbol), converter.location(symbol.span()));
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case NAMES -> SymbolKind.Array;
      case VARIABLE -> SymbolKind.Variable;
      case HEADER -> SymbolKind.File;
      case SECTION -> SymbolKind.Namespace;
      case CONSTANT -> SymbolKind.Constant;
      case RULE -> SymbolKind.Boolean;
    };
  }
}
