package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.models.Samples;
import dev.cnflens.ide.models.Samples.Obstacle;
import java.io.IOException;
import java.util.Optional;

/** {@code models --sample}: exact samples, or where those are out of reach, varied models. */
final class Sampling {
  static final Option VARIED =
      Option.flag("--varied", "Draw with a SAT solver alone: quick, but not uniform.");

  /** If there is no exact sample by then, the rest of the time is for varied models. */
  private static final int COUNTING_PERCENT = 75;

  private static final String NOT_UNIFORM = "These are varied models, not uniform samples.";

  private final Arguments arguments;
  private final long count;
  private final long seed;
  private final Budget budget;
  private final CountingLimits counting;
  private final Console console;

  /** Its time starts now. */
  Sampling(Arguments arguments, long count, long seed, Console console) {
    this.arguments = arguments;
    this.count = count;
    this.seed = seed;
    this.console = console;
    budget = ResourceLimits.budget(arguments);
    counting = new CountingLimits(arguments, COUNTING_PERCENT);
  }

  /** Gives the exit status. */
  int run() throws IOException {
    Query query = Query.read(arguments, console);
    if (query.question().hasNegativeWeight() && !arguments.has(VARIED)) {
      throw new Failure(
          "Models cannot be drawn by negative weights. --plain and --varied ignore them.");
    }
    ModelOutput output = new ModelOutput(query, arguments, console);
    boolean hasNothingToDraw = false;
    boolean uniform = false;
    try (Counter counter = ResourceLimits.counter()) {
      Optional<Samples> samples = samples(query, counter);
      hasNothingToDraw = samples.isEmpty();
      uniform = samples.map(Samples::areExact).orElse(!arguments.has(VARIED));
      if (samples.isPresent()) {
        print(samples.get(), output);
      }
    } finally {
      output.endSamples(hasNothingToDraw, uniform, seed);
    }
    if (hasNothingToDraw) {
      boolean mayWeighNothing =
          query.question().type().isWeighted() || query.question().hasFactor();
      console.warn(
          "cnf-lens: There is no model" + (mayWeighNothing ? " that weighs more than 0." : "."));
    }
    return ExitStatus.DONE;
  }

  private Optional<Samples> samples(Query query, Counter counter) {
    return arguments.has(VARIED)
        ? Samples.varied(query.subject(), seed, budget)
        : Samples.exactOrVaried(
            query.subject(),
            () -> counting.modelSpace(query, counter, VARIED, console),
            seed,
            counting.budget(),
            budget);
  }

  private void print(Samples samples, ModelOutput output) throws IOException {
    if (!samples.areExact()) {
      output.comment(NOT_UNIFORM);
    }
    while (output.printed() < count) {
      output.print(samples.next(budget));
      output.flush();
    }
    if (samples.obstacle().isPresent()) {
      Reason reason = samples.obstacle().get() == Obstacle.MEMORY ? Reason.MEMORY : Reason.TIME;
      throw new Failure(
          ExitStatus.OUT_OF_BUDGET, NOT_UNIFORM + " " + ResourceLimits.describe(reason));
    }
  }
}
