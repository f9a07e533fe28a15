package dev.cnflens.lsp.command;

import dev.cnflens.ide.explain.ReportFormat;
import dev.cnflens.ide.lens.Quantity;
import dev.cnflens.lsp.client.ShowTarget;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.feature.Features;
import dev.cnflens.lsp.settings.JsonValue;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** {@code cnfLens.show}: what a lens does in a client that has no commands of its own. */
final class ShowCommand {
  private ShowCommand() {}

  static CompletableFuture<?> execute(CommandCall call) {
    ShowTarget target = call.argument(1).oneOf(ShowTarget.values());
    return call.ask(request -> text(request, call.features(request), target))
        .thenCompose(text -> new NewFiles(call.session()).show(JsonValue.nameOf(target), text));
  }

  private static CompletableFuture<String> text(
      Request request, Features features, ShowTarget target) {
    return switch (target) {
      case SAT, FAL, DEGREE, VALUE ->
          CountCommands.sentence(request, features.counts(), Quantity.valueOf(target.name()));
      case CHANGES -> ChangesCommand.sinceSave(request, features.saved());
      case EXPLANATION ->
          ReportCommand.report(request, ReportFormat.TEXT, Optional.empty())
              .thenApply(ReportCommand.Report::content);
      case MODEL -> ModelCommands.modelOfLens(request, features);
      case MODELS -> ModelCommands.modelsOfLens(request, features);
      case SAMPLES -> ModelCommands.samplesOfLens(request, features);
    };
  }
}
