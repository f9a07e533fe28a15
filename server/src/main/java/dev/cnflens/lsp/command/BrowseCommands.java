package dev.cnflens.lsp.command;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.ide.models.BestGoal;
import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.models.panel.ModelChoice;
import dev.cnflens.ide.models.panel.ModelExport;
import dev.cnflens.ide.models.panel.ModelsPage;
import dev.cnflens.ide.models.panel.PageLayout;
import dev.cnflens.ide.variables.Scenario;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.feature.ModelBrowser;
import dev.cnflens.lsp.feature.ScenarioSearch;
import dev.cnflens.lsp.feature.Scenarios;
import dev.cnflens.lsp.settings.JsonValue;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The commands behind the Models panel: the file's own question, under the assumptions in force.
 */
final class BrowseCommands {
  private static final int DEFAULT_PAGE_SIZE = 20;
  private static final int LARGEST_PAGE_SIZE = 1000;
  private static final int DEFAULT_ROWS = 500;
  private static final int MOST_ROWS = 100_000;

  private enum Mode {
    LIST,
    SAMPLE,
    BEST,
    COVER
  }

  /** The answer of {@code cnfLens.browseModels}. */
  record Answer(int version, long id, ModelsPage page) {}

  /**
   * The options of {@code cnfLens.browseModels}.
   *
   * @param patience how long to wait for the search; without it, until its end
   */
  private record Options(
      ModelChoice choice, PageLayout.View view, boolean again, Optional<Duration> patience) {
    static Options of(JsonValue json) {
      PageLayout.View view =
          new PageLayout.View(
              json.optional("selected", v -> v.integer(0, Integer.MAX_VALUE)).orElse(0),
              json.optional("pageSize", v -> v.integer(1, LARGEST_PAGE_SIZE))
                  .orElse(DEFAULT_PAGE_SIZE),
              json.optional("differing", JsonValue::flag).orElse(false),
              json.optional("search", JsonValue::text).orElse(""),
              json.optional("rows", v -> v.integer(0, MOST_ROWS)).orElse(DEFAULT_ROWS));
      return new Options(
          choice(json, view),
          view,
          json.optional("again", JsonValue::flag).orElse(false),
          json.optional("waitSeconds", JsonValue::seconds));
    }

    private static ModelChoice choice(JsonValue json, PageLayout.View view) {
      long first = view.selected() / view.pageSize() * view.pageSize();
      return switch (json.optional("mode", v -> v.oneOf(Mode.values())).orElse(Mode.LIST)) {
        case LIST -> new ModelChoice.Listing(first, view.pageSize());
        case SAMPLE -> new ModelChoice.Draw(first, view.pageSize(), Seeds.of(json));
        case BEST ->
            new ModelChoice.Optimum(
                json.field("goal").oneOf(BestGoal.values()),
                json.optional("near", JsonValue::text).orElse(""));
        case COVER ->
            new ModelChoice.Cover(json.optional("strength", v -> v.integer(1, 2)).orElse(2));
      };
    }
  }

  private BrowseCommands() {}

  static CompletableFuture<?> browse(CommandCall call) {
    Options options = Options.of(call.argument(1));
    return call.ask(
        request -> {
          ModelBrowser browser = call.features(request).analyses().models();
          Scenarios scenarios = call.features(request).scenarios();
          return ModelCommands.ownSubject(request, call.features(request))
              .thenCompose(subject -> search(request.revision(), browser, subject, options))
              .thenCompose(over -> scenarios.current(request.revision()))
              .thenCompose(scenario -> page(request, browser, scenario, options));
        });
  }

  static CompletableFuture<?> stop(CommandCall call) {
    return call.ask(
        request -> {
          call.features(request).analyses().models().stop();
          return CompletableFuture.allOf();
        });
  }

  /** Models that a page has shown, as text. Others must never take their place. */
  static CompletableFuture<?> export(CommandCall call) {
    JsonValue json = call.argument(1);
    int version = json.field("version").integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    int id = json.field("id").integer(0, Integer.MAX_VALUE);
    ModelExport format = json.field("format").oneOf(ModelExport.values());
    Optional<Integer> position = json.optional("position", v -> v.integer(0, Integer.MAX_VALUE));
    return call.ask(
        request -> {
          ModelBrowser.Found found =
              call.features(request)
                  .analyses()
                  .models()
                  .found()
                  .filter(last -> last.id() == id && request.revision().version() == version)
                  .orElseThrow(() -> new RequestFailed("The models have changed. Try again."));
          List<BitSet> models = position.map(found.models()::at).orElse(found.models().models());
          if (models.isEmpty()) {
            throw new RequestFailed("There is no such model.");
          }
          return request.compute(document -> format.of(found.subject(), models));
        });
  }

  private static CompletableFuture<?> search(
      Revision revision, ModelBrowser browser, ModelSubject subject, Options options) {
    Duration forSamples = ModelCommands.patience(revision, revision.ownCount(), subject);
    CompletableFuture<?> ended =
        browser.choose(subject, options.choice(), options.again(), forSamples);
    return options.patience().isPresent()
        ? revision.loop().waitFor(ended, options.patience().get())
        : ended;
  }

  private static CompletableFuture<Answer> page(
      Request request, ModelBrowser browser, ScenarioSearch scenario, Options options) {
    ModelBrowser.Found found = browser.found().orElseThrow();
    if (!found.choice().equals(options.choice())) {
      throw new RequestFailed("A later request has chosen other models.");
    }
    int[] assumed = scenario.assumptions().literals();
    Scenario known = scenario.known();
    Optional<Rational> answer =
        (assumed.length == 0 ? known.whole() : known.total())
            .filter(total -> Arrays.equals(assumed, found.subject().assumptions()));
    PageLayout layout = new PageLayout(found.subject(), found.choice(), found.models(), answer);
    return request.compute(
        document -> new Answer(document.version(), found.id(), layout.page(options.view())));
  }
}
