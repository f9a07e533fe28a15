package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.findings.Findings;
import dev.cnflens.lsp.client.Client;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.feature.RevisionFindings;
import dev.cnflens.query.MinimalCore;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ShowDocumentParams;

/** {@code cnfLens.goToCore}: selects the first clause of a minimal unsatisfiable core. */
final class CoreCommand {
  private static final int MOST_LINES_NAMED = 20;

  private CoreCommand() {}

  static CompletableFuture<?> execute(CommandCall call) {
    return call.ask(request -> find(request, call.features(request).analyses().findings()))
        .thenApply(core -> select(call.session().client(), core));
  }

  private static CompletableFuture<List<Location>> find(Request request, RevisionFindings found) {
    return found
        .all()
        .thenCompose(
            findings -> request.search((document, budget) -> core(document, findings, budget)));
  }

  /** The core that the diagnostics mark, or one found now if they have none yet. */
  private static List<Location> core(DocumentSnapshot document, Findings findings, Budget budget) {
    int[] marked = findings.core();
    int[] core =
        marked.length > 0
            ? marked
            : MinimalCore.find(document.formula(), budget)
                .orElseThrow(
                    () -> new RequestFailed("The formula is satisfiable: it has no core."));
    return IntStream.of(core)
        .sorted()
        .map(document.formula().constraints().rounds()::of)
        .distinct()
        .mapToObj(document.snapshot().reading().spans()::constraint)
        .map(document.converter()::location)
        .toList();
  }

  private static List<Location> select(Client client, List<Location> core) {
    ShowDocumentParams first = new ShowDocumentParams(core.get(0).getUri());
    first.setSelection(core.get(0).getRange());
    String lines =
        core.stream()
            .map(clause -> Integer.toString(clause.getRange().getStart().getLine() + 1))
            .distinct()
            .limit(MOST_LINES_NAMED)
            .collect(Collectors.joining(", "));
    String more = core.size() > MOST_LINES_NAMED ? ", … (" + core.size() + " in all)" : "";
    client.show(first, "The lines of a minimal unsatisfiable core: " + lines + more);
    return core;
  }
}
