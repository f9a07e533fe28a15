package dev.cnflens.lsp.command;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.models.ModelListing;
import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.models.Samples;
import dev.cnflens.lsp.client.RequestFailed;
import dev.cnflens.lsp.document.CountTask;
import dev.cnflens.lsp.document.DocumentSnapshot;
import dev.cnflens.lsp.document.Request;
import dev.cnflens.lsp.document.Revision;
import dev.cnflens.lsp.feature.Features;
import dev.cnflens.lsp.settings.JsonValue;
import dev.cnflens.syntax.ParseResult;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The commands that list models. */
final class ModelCommands {
  private static final int DEFAULT_SAMPLES = 10;
  private static final int DEFAULT_MODELS = 100;
  private static final int MODELS_OF_LENS = 20;
  private static final int MOST_MODELS = 10_000;

  /** How long samples wait for a count or a circuit before varied models stand in for them. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private enum Asked {
    PLAIN,
    OWN
  }

  /** Which models a command is about: of which question, and whether under the assumptions. */
  private record Options(Asked question, boolean assumptions) {
    static final Options OF_LENSES = new Options(Asked.OWN, false);

    static Options of(JsonValue json) {
      return new Options(
          json.optional("question", v -> v.oneOf(Asked.values())).orElse(Asked.PLAIN),
          json.optional("assumptions", JsonValue::flag).orElse(false));
    }

    CountTask count(Revision revision) {
      return question == Asked.OWN ? revision.ownCount() : revision.plainCount();
    }
  }

  /** Lists models on a worker, or gives nothing if there is none. */
  @FunctionalInterface
  private interface Lister {
    Optional<String> list(ModelListing listing, DocumentSnapshot document, Budget budget);
  }

  private ModelCommands() {}

  static CompletableFuture<?> model(CommandCall call) {
    Options options = Options.of(call.argument(1));
    return call.ask(request -> oneModel(request, call.features(request), options));
  }

  static CompletableFuture<?> models(CommandCall call) {
    Options options = Options.of(call.argument(1));
    int limit = amount(call.argument(1), DEFAULT_MODELS);
    Lister first = (listing, document, budget) -> listing.first(limit, budget);
    return call.ask(
        request ->
            subject(request, call.features(request), options)
                .thenCompose(subject -> list(request, subject, first)));
  }

  static CompletableFuture<?> samples(CommandCall call) {
    JsonValue json = call.argument(1);
    Options options = Options.of(json);
    int count = amount(json, DEFAULT_SAMPLES);
    long seed = Seeds.of(json);
    boolean mayVary =
        json.optional("orVaried", JsonValue::flag).orElse(options.question() == Asked.OWN);
    return call.ask(
        request -> samples(request, call.features(request), options, count, seed, mayVary));
  }

  /** What the lens "Models" shows in an editor without the panel: some models, or else a repair. */
  static CompletableFuture<String> modelsOfLens(Request request, Features features) {
    if (request.revision().plainCount().state().isUnsatisfiable()) {
      return features
          .analyses()
          .findings()
          .repair()
          .thenCompose(
              offer ->
                  request.compute(
                      document ->
                          "There is no model. A quick fix offers this: " + offer.title() + "."));
    }
    Lister first = (listing, document, budget) -> listing.first(MODELS_OF_LENS, budget);
    return subject(request, features, Options.OF_LENSES)
        .thenCompose(subject -> list(request, subject, first));
  }

  /** The file's own question, under the assumptions in force. */
  static CompletableFuture<ModelSubject> ownSubject(Request request, Features features) {
    return subject(request, features, new Options(Asked.OWN, /* assumptions= */ true));
  }

  static CompletableFuture<String> modelOfLens(Request request, Features features) {
    return oneModel(request, features, Options.OF_LENSES);
  }

  static CompletableFuture<String> samplesOfLens(Request request, Features features) {
    return samples(
        request, features, Options.OF_LENSES, DEFAULT_SAMPLES, Seeds.fresh(), /* mayVary= */ true);
  }

  private static int amount(JsonValue options, int otherwise) {
    return options.optional("count", v -> v.integer(1, MOST_MODELS)).orElse(otherwise);
  }

  private static CompletableFuture<String> oneModel(
      Request request, Features features, Options options) {
    Lister one = (listing, document, budget) -> listing.one(budget);
    return subject(request, features, options).thenCompose(subject -> list(request, subject, one));
  }

  private static CompletableFuture<String> samples(
      Request request, Features features, Options options, int count, long seed, boolean mayVary) {
    Revision revision = request.revision();
    CompletableFuture<?> compiled =
        features.analyses().circuits().awaitCompilation(options.count(revision));
    return (mayVary ? revision.loop().waitFor(compiled, PATIENCE) : compiled)
        .thenCompose(over -> subject(request, features, options))
        .thenCompose(
            subject -> {
              Duration patience = patience(revision, options.count(revision), subject);
              Draw draw =
                  new Draw(subject, count, seed, Optional.of(patience).filter(p -> mayVary));
              return list(request, subject, draw);
            });
  }

  /** The time for true samples. The rest is left for varied models. */
  static Duration patience(Revision revision, CountTask count, ModelSubject subject) {
    if (count.state().endedBy(BudgetExceeded.Reason.TIME) && subject.assumptions().length == 0) {
      return Duration.ZERO;
    }
    Duration half = revision.settings().timeout().dividedBy(2);
    return count.isExact() || half.compareTo(PATIENCE) < 0 ? half : PATIENCE;
  }

  /** One request for samples. Without a patience, varied models must not stand in for them. */
  private record Draw(ModelSubject subject, int count, long seed, Optional<Duration> patience)
      implements Lister {
    @Override
    public Optional<String> list(ModelListing listing, DocumentSnapshot document, Budget budget) {
      return start(document.counter(), budget).map(s -> listing.samples(s, count, seed, budget));
    }

    private Optional<Samples> start(Counter counter, Budget budget) {
      if (patience.isPresent()) {
        return Samples.exactOrVaried(subject, counter, seed, patience.get(), budget);
      } else if (subject.question().hasNegativeWeight()) {
        throw new RequestFailed(Samples.Obstacle.NEGATIVE_WEIGHT.sentence());
      }
      return Samples.exact(subject.space(counter, budget), seed, budget);
    }
  }

  private static CompletableFuture<ModelSubject> subject(
      Request request, Features features, Options options) {
    CountTask count = options.count(request.revision());
    if (count.question().isEmpty()) {
      throw new RequestFailed(count.state().obstacle().orElseThrow());
    }
    CompletableFuture<int[]> assumptions =
        options.assumptions()
            ? features.scenarios().inForce(request.revision())
            : CompletableFuture.completedFuture(new int[0]);
    ParseResult reading = request.revision().snapshot().reading();
    return assumptions.thenApply(
        assumed -> new ModelSubject(reading, count.question().get(), assumed));
  }

  private static CompletableFuture<String> list(
      Request request, ModelSubject subject, Lister lister) {
    return request.search(
        (document, budget) ->
            lister
                .list(new ModelListing(subject), document, budget)
                .orElseThrow(
                    () ->
                        new RequestFailed(
                            subject.hasWeightlessModels(budget)
                                ? Samples.WEIGHTLESS
                                : subject.noModel())));
  }
}
