package dev.cnflens.lsp.command;

import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.ide.explain.ReportFormat;
import dev.cnflens.ide.explain.steps.ExplainOptions;
import dev.cnflens.ide.explain.steps.Explanation;
import dev.cnflens.ide.explain.steps.Method;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.lsp.document.CountTask;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.settings.JsonValue;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** {@code cnfLens.report}: the explanation of the count. */
final class ReportCommand {
  /** After this long, the report leads with the bounds that the count has reached. */
  private static final Duration WAIT_FOR_COUNTS = Duration.ofSeconds(2);

  private static final Duration TIME_FOR_OVERVIEW = Duration.ofSeconds(3);

  record Report(int version, String content) {}

  private ReportCommand() {}

  static CompletableFuture<?> execute(CommandCall call) {
    JsonValue options = call.argument(1);
    ReportFormat format =
        options.optional("format", v -> v.oneOf(ReportFormat.values())).orElse(ReportFormat.HTML);
    Optional<Method> method = options.optional("engine", v -> v.oneOf(Method.values()));
    return call.ask(request -> report(request, format, method));
  }

  /** Without a method, the report shows that of the engine setting, or else all. */
  static CompletableFuture<Report> report(
      Request request, ReportFormat format, Optional<Method> method) {
    CountOptions counting = request.revision().settings().options();
    ExplainOptions options =
        new ExplainOptions(method.or(() -> methodOfEngine(counting)), counting.table());
    Revision revision = request.revision();
    CompletableFuture<?> counted =
        CompletableFuture.allOf(
            countUnlessStopped(request, revision.ownCount()),
            countUnlessStopped(request, revision.plainCount()));
    return revision
        .loop()
        .waitFor(counted, WAIT_FOR_COUNTS)
        .thenCompose(over -> render(request, format, options));
  }

  /** An open panel asks again when a count ends, which must not undo "Stop counting". */
  private static CompletableFuture<CountState> countUnlessStopped(
      Request request, CountTask count) {
    return count.state().endedBy(BudgetExceeded.Reason.CANCELLED)
        ? CompletableFuture.completedFuture(count.state())
        : request.count(count);
  }

  private static CompletableFuture<Report> render(
      Request request, ReportFormat format, ExplainOptions options) {
    CountState plain = request.revision().plainCount().state();
    CountState own = request.revision().ownCount().state();
    Optional<String> name = Optional.of(request.revision().document().fileName());
    CountLog trace = request.revision().ownCount().trace();
    return request.search(
        (document, budget) -> {
          Explanation explanation =
              Explanation.of(document.snapshot(), options, budget)
                  .withCounts(
                      plain, own, trace, document.counter(), budget.withTimeout(TIME_FOR_OVERVIEW));
          return new Report(document.version(), format.render(explanation, name));
        });
  }

  private static Optional<Method> methodOfEngine(CountOptions counting) {
    return switch (counting.engine()) {
      case AUTO, SEARCH, CONTRACTION, ENUMERATION, LISTING -> Optional.empty();
      case TABLE -> Optional.of(Method.TABLE);
      case DEGREE -> Optional.of(Method.DEGREE);
      case TREE -> Optional.of(Method.TREE);
    };
  }
}
