package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.query.ModelLister;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;

/**
 * {@code models}: lists models, each once, draws samples, or chooses the best or a covering few.
 */
final class ModelsCommand implements Command {
  private static final int DEFAULT_LIMIT = 100;

  /** Output is flushed before a search that takes more steps than this, about a millisecond. */
  private static final long QUICK_STEPS = 200_000;

  private static final Option LIMIT =
      new Option("--limit", "N", "List up to N models; " + DEFAULT_LIMIT + " by default.");
  private static final Option ALL = Option.flag("--all", "List every model.");
  private static final Option SAMPLE =
      new Option("--sample", "N", "Draw N models independently: uniformly, or by weight.");
  private static final Option SEED =
      new Option("--seed", "S", "Make --sample repeatable, or vary --cover.");

  @Override
  public Usage usage() {
    return new Usage(
        "models",
        Usage.Files.ONE,
        "List models, draw random ones, or find the best or a covering few.",
        List.of(
            ModelOutput.JSON,
            ModelOutput.CSV,
            ModelOutput.NAMES,
            ModelOutput.TRUE,
            LIMIT,
            ALL,
            SAMPLE,
            SEED,
            Sampling.VARIED,
            Optimizing.BEST,
            Optimizing.NEAR,
            Covering.COVER,
            Query.ASSUME,
            ShowOption.SHOW,
            Query.PLAIN,
            ResourceLimits.TIMEOUT),
        """
          Models range over the shown variables. A listing needs no count, gives each model once, and
          ignores weights, even those of 0. At the time limit the exit status is 3; the models printed
          so far stand, and the JSON is whole.

          --sample needs the count, and refuses a negative weight; --varied then ignores all weights.
          If there is no sample after three quarters of --timeout, or by default no count after 60
          seconds, it gives varied models, says that they are not uniform, and exits with 3.

          --best and --cover need no count. "Optimal" means proven, and weights, which may be 0 or negative,
          are compared exactly. At the time limit both print the best so far and exit with 3. A complete
          cover is shrunk until that stalls or the time is up, and exits with 0. It may not be the smallest.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    checkUsage(arguments);
    OptionalLong seed = arguments.integer(SEED, Long.MIN_VALUE, Long.MAX_VALUE);
    OptionalLong samples = arguments.integer(SAMPLE, 0, Long.MAX_VALUE);
    if (samples.isPresent()) {
      long chosen = seed.orElseGet(() -> ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
      return new Sampling(arguments, samples.getAsLong(), chosen, console).run();
    } else if (arguments.has(Optimizing.BEST)) {
      return new Optimizing(arguments, console).run();
    } else if (arguments.has(Covering.COVER)) {
      return Covering.run(arguments, seed.orElse(0), console);
    }
    return runListing(arguments, console);
  }

  private void checkUsage(Arguments arguments) {
    List<Option> modes = List.of(LIMIT, ALL, SAMPLE, Optimizing.BEST, Covering.COVER);
    for (int i = 0; i < modes.size(); i++) {
      for (Option other : modes.subList(i + 1, modes.size())) {
        arguments.forbidBoth(modes.get(i), other);
      }
    }
    arguments.forbidBoth(ModelOutput.JSON, ModelOutput.CSV);
    arguments.forbidBoth(ModelOutput.TRUE, ModelOutput.CSV);
    for (Option option : List.of(SEED, Sampling.VARIED)) {
      boolean isForCover = option.equals(SEED) && arguments.has(Covering.COVER);
      if (arguments.has(option) && !arguments.has(SAMPLE) && !isForCover) {
        throw usage().misuse(option.name() + " needs " + SAMPLE.synopsis() + ".");
      }
    }
    if (arguments.has(Optimizing.NEAR) != Optimizing.asksForNearest(arguments)) {
      throw usage().misuse("--best nearest and " + Optimizing.NEAR.synopsis() + " go together.");
    }
  }

  private static int runListing(Arguments arguments, Console console) throws IOException {
    boolean json = arguments.has(ModelOutput.JSON);
    long limit =
        arguments
            .integer(LIMIT, 0, Long.MAX_VALUE)
            .orElse(arguments.has(ALL) ? Long.MAX_VALUE : DEFAULT_LIMIT);
    Budget budget = ResourceLimits.budget(arguments);
    Query query = Query.read(arguments, console);
    ModelOutput output = new ModelOutput(query, arguments, console);
    boolean complete = false;
    try {
      complete = list(query, limit, json || !arguments.has(LIMIT), output, budget);
    } finally {
      output.endListing(complete);
    }
    if (complete && output.printed() == 0) {
      console.warn(ModelOutput.NO_MODEL);
    } else if (!complete && !arguments.has(LIMIT) && !json) {
      console.warn("cnf-lens: These are the first " + limit + " models. --all lists the rest too.");
    }
    return ExitStatus.DONE;
  }

  /**
   * Whether every model is known to be listed.
   *
   * @param looksAhead whether to search for one model beyond the limit, which may be the hardest
   */
  private static boolean list(
      Query query, long limit, boolean looksAhead, ModelOutput output, Budget budget)
      throws IOException {
    ModelLister models = new ModelLister(query.formula(), query.question(), budget);
    Optional<BitSet> model = next(models, output, budget);
    while (model.isPresent() && output.printed() < limit) {
      output.print(model.get());
      if (output.printed() < limit || looksAhead) {
        model = next(models, output, budget);
      }
    }
    return model.isEmpty();
  }

  private static Optional<BitSet> next(ModelLister models, ModelOutput output, Budget budget)
      throws IOException {
    try {
      return models.next(budget.withSteps(QUICK_STEPS));
    } catch (BudgetExceeded e) {
      output.flush();
      budget.check();
      return models.next(budget);
    }
  }
}
