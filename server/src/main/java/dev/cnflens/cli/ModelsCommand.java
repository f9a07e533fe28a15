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

/** {@code models}: lists models, each once, or draws samples. */
final class ModelsCommand implements Command {
  private static final int DEFAULT_LIMIT = 100;

  /** Output is flushed before a search that takes more steps than this, about a millisecond. */
  private static final long QUICK_STEPS = 200_000;

  private static final Option JSON = Option.flag("--json", "Print one JSON object.");
  private static final Option NAMES = Option.flag("--names", "Print names instead of numbers.");
  private static final Option LIMIT =
      new Option("--limit", "N", "List up to N models; " + DEFAULT_LIMIT + " by default.");
  private static final Option ALL = Option.flag("--all", "List every model.");
  private static final Option SAMPLE =
      new Option("--sample", "N", "Draw N models independently: uniformly, or by weight.");
  private static final Option SEED =
      new Option("--seed", "S", "Make the samples repeatable; a fresh seed by default.");

  @Override
  public Usage usage() {
    return new Usage(
        "models",
        Usage.Files.ONE,
        "List models, or draw random ones.",
        List.of(
            JSON,
            NAMES,
            LIMIT,
            ALL,
            SAMPLE,
            SEED,
            Sampling.VARIED,
            Query.ASSUME,
            ShowOption.SHOW,
            Query.PLAIN,
            ResourceLimits.TIMEOUT));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    arguments.forbidBoth(LIMIT, ALL);
    arguments.forbidBoth(LIMIT, SAMPLE);
    arguments.forbidBoth(ALL, SAMPLE);
    for (Option option : List.of(SEED, Sampling.VARIED)) {
      if (arguments.has(option) && !arguments.has(SAMPLE)) {
        throw usage().misuse(option.name() + " needs " + SAMPLE.synopsis() + ".");
      }
    }
    OptionalLong samples = arguments.integer(SAMPLE, 0, Long.MAX_VALUE);
    if (samples.isPresent()) {
      long seed =
          arguments
              .integer(SEED, Long.MIN_VALUE, Long.MAX_VALUE)
              .orElseGet(() -> ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
      Sampling sampling = new Sampling(arguments, samples.getAsLong(), seed, console);
      Query query = Query.read(arguments, console);
      if (query.question().hasNegativeWeight()) {
        throw new Failure("Models cannot be drawn by negative weights. --plain ignores them.");
      }
      return sampling.print(query, output(query, arguments, console));
    }
    long limit =
        arguments
            .integer(LIMIT, 0, Long.MAX_VALUE)
            .orElse(arguments.has(ALL) ? Long.MAX_VALUE : DEFAULT_LIMIT);
    Budget budget = ResourceLimits.budget(arguments);
    Query query = Query.read(arguments, console);
    ModelOutput output = output(query, arguments, console);
    boolean complete = false;
    try {
      complete = list(query, limit, arguments.has(JSON) || !arguments.has(LIMIT), output, budget);
    } finally {
      output.endListing(complete);
    }
    if (complete && output.printed() == 0) {
      console.warn("cnf-lens: There is no model. 'cnf-lens why' gives the reason.");
    } else if (!complete && !arguments.has(LIMIT) && !arguments.has(JSON)) {
      console.warn("cnf-lens: These are the first " + limit + " models. --all lists the rest too.");
    }
    return ExitStatus.DONE;
  }

  private static ModelOutput output(Query query, Arguments arguments, Console console)
      throws IOException {
    return new ModelOutput(query, arguments.has(JSON), arguments.has(NAMES), console.out());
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
