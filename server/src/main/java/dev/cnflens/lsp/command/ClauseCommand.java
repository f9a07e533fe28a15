package dev.cnflens.lsp.command;

import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.report.ClauseJson;
import dev.cnflens.lsp.client.Errors;
import dev.cnflens.syntax.Span;
import java.util.concurrent.CompletableFuture;

/** {@code cnfLens.clause}: the assignments that one constraint excludes. */
final class ClauseCommand {
  private ClauseCommand() {}

  static CompletableFuture<?> execute(CommandCall call) {
    int line = call.argument(1).integer(0, Integer.MAX_VALUE);
    return call.ask(
        request ->
            request.search(
                (document, budget) -> {
                  int clause = clauseOn(document.snapshot(), line);
                  return ClauseJson.of(document.constraintCounts(), clause, budget);
                }));
  }

  /** The first constraint that starts on a line, or else one that runs through it. */
  private static int clauseOn(Snapshot snapshot, int line) {
    Span span = new Span(snapshot.lines().lineStart(line), snapshot.lines().lineEnd(line));
    int[] clauses =
        line < snapshot.lines().lineCount()
            ? snapshot.reading().spans().constraintsIn(span).limit(2).toArray()
            : new int[0];
    if (clauses.length == 0) {
      throw Errors.invalidParams("There is no clause on line " + line + ", counted from 0.");
    }
    return clauses[snapshot.lineOfConstraint(clauses[0]) == line ? 0 : clauses.length - 1];
  }
}
