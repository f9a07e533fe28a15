package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.diff.Changes;
import dev.cnflens.ide.diff.ChangesHtml;
import dev.cnflens.ide.diff.ChangesJson;
import dev.cnflens.ide.diff.ChangesText;
import dev.cnflens.ide.diff.Side;
import dev.cnflens.ide.diff.TextComparison;
import dev.cnflens.ide.diff.VariableMatching;
import dev.cnflens.ide.explain.ReportFormat;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.feature.SavedVersion;
import dev.cnflens.lsp.schedule.Priority;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.syntax.ParseProblem;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** {@code cnfLens.diff}: how a document's models differ from those of an older text. */
final class ChangesCommand {
  /** For the counts, where the document's own count has run out of time already. */
  private static final Duration SHORT_TRY = Duration.ofSeconds(2);

  /**
   * @param oldText present if the report links into it and the client does not have it
   */
  record Report(
      int version, String content, String summary, String relation, @Nullable String oldText) {}

  private ChangesCommand() {}

  static CompletableFuture<?> execute(CommandCall call) {
    JsonValue options = call.argument(1);
    ReportFormat format =
        options.optional("format", v -> v.oneOf(ReportFormat.values())).orElse(ReportFormat.HTML);
    Optional<String> text = options.optional("text", JsonValue::text);
    Optional<String> uri = options.optional("uri", JsonValue::text);
    Optional<String> label = options.optional("label", JsonValue::text);
    return call.ask(
        request ->
            report(
                request,
                OldText.of(
                    request.revision().document(),
                    call.features(request).saved(),
                    text,
                    uri,
                    label),
                format));
  }

  /** {@code cnfLens.setSavedText}. */
  static CompletableFuture<?> setSavedText(CommandCall call) {
    String text = call.argument(1).text();
    return call.ask(
        request -> {
          call.features(request).saved().set(text);
          return CompletableFuture.allOf();
        });
  }

  /** The changes since the last save, as plain text. */
  static CompletableFuture<String> sinceSave(Request request, SavedVersion saved) {
    return report(request, OldText.saved(saved), ReportFormat.TEXT).thenApply(Report::content);
  }

  private static CompletableFuture<Report> report(
      Request request, OldText old, ReportFormat format) {
    String name = request.revision().document().fileName();
    boolean hard = request.revision().plainCount().state() instanceof CountState.Unfinished;
    return request.run(
        Priority.COMMAND,
        (document, budget) -> {
          Side before = side(old.label(), old.read().apply(document.snapshot(), budget));
          Side after = side(name, document.snapshot());
          Changes changes = compare(VariableMatching.of(before, after), document, hard, budget);
          boolean sendsText =
              old.origin() != OldText.Origin.CLIENT && !changes.gainedBy().isEmpty();
          return new Report(
              document.version(),
              render(changes, format),
              changes.summary().orElse("unknown"),
              changes.difference().relation().word(),
              sendsText ? before.snapshot().text() : null);
        });
  }

  private static Side side(String label, Snapshot snapshot) {
    Optional<ParseProblem> obstacle = Side.obstacle(snapshot);
    if (obstacle.isPresent()) {
      int line = snapshot.lines().line(obstacle.get().span().start()) + 1;
      throw new RequestFailed(
          "There is an error on line " + line + " of " + label + ": " + obstacle.get().message());
    }
    return new Side(label, snapshot);
  }

  private static Changes compare(
      VariableMatching matching, DocumentSnapshot document, boolean hard, Budget budget) {
    CountOptions options = new CountOptions(Engine.AUTO, document.settings().options().threads());
    TextComparison comparison = new TextComparison(matching, document.counter(), options);
    comparison.findExamples(budget);
    comparison.findNewlyFixed(budget);
    return comparison.count(hard ? budget.withTimeout(SHORT_TRY) : budget);
  }

  private static String render(Changes changes, ReportFormat format) {
    return switch (format) {
      case TEXT ->
          ChangesText.examples(changes)
              + ChangesText.newlyFixed(changes)
              + ChangesText.counts(changes);
      case JSON -> ChangesJson.of(changes);
      case HTML -> ChangesHtml.render(changes);
    };
  }
}
