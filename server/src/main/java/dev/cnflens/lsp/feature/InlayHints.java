package dev.cnflens.lsp.feature;

import dev.cnflens.ide.hints.Hints;
import dev.cnflens.ide.hints.Hints.Hint;
import dev.cnflens.lsp.client.Converter;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.settings.Settings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Range;

/** Answers a request for inlay hints: the variables' names, and the models left after clauses. */
public final class InlayHints {
  /**
   * The part of the text that a request asks about.
   *
   * @param clauses those after which the models left must be counted
   */
  private record View(Hints hints, List<Integer> clauses) {}

  private InlayHints() {}

  public static CompletableFuture<List<InlayHint>> in(
      Request request, Features features, Range range) {
    features.viewport().shows(range);
    ModelsLeft modelsLeft = features.analyses().modelsLeft();
    Settings.Hints wanted = request.revision().document().session().settings().hints();
    return request
        .compute(document -> view(document.converter(), range, wanted))
        .thenCompose(
            view ->
                modelsLeft
                    .after(view.clauses())
                    .thenCompose(
                        counts ->
                            request.compute(
                                document -> hints(document.converter(), view, wanted, counts))));
  }

  private static View view(Converter converter, Range range, Settings.Hints wanted) {
    Hints hints = new Hints(converter.snapshot().reading(), converter.span(range));
    return new View(hints, wanted.modelsLeft() ? hints.clausesToCount() : List.of());
  }

  private static List<InlayHint> hints(
      Converter converter, View view, Settings.Hints wanted, Map<Integer, BigInteger> modelsLeft) {
    List<Hint> hints = new ArrayList<>(wanted.variableNames() ? view.hints().names() : List.of());
    hints.addAll(view.hints().modelsLeft(modelsLeft));
    hints.sort(Comparator.comparingInt(Hint::offset));
    return hints.stream().map(converter::hint).toList();
  }
}
