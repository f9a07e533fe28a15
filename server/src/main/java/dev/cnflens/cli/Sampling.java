package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.query.ModelSampler;
import dev.cnflens.query.VariedModels;
import java.io.IOException;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** {@code models --sample}: exact samples, or where those are out of reach, varied models. */
final class Sampling {
  static final Option VARIED =
      Option.flag("--varied", "Draw with a SAT solver alone: quick, but not uniform.");

  /** If there is no exact sample by then, the rest of the time is for varied models. */
  private static final int COUNTING_PERCENT = 75;

  private static final String NOT_UNIFORM = "These are varied models, not uniform samples.";

  private final long count;
  private final long seed;
  private final boolean asksForVaried;
  private final Budget budget;
  private final CountingLimits counting;
  private final Console console;
  private final RandomGenerator random;
  private boolean uniform = true;
  private boolean hasNothingToDraw;

  /** Its time starts now. */
  Sampling(Arguments arguments, long count, long seed, Console console) {
    this.count = count;
    this.seed = seed;
    this.console = console;
    asksForVaried = arguments.has(VARIED);
    budget = ResourceLimits.budget(arguments);
    counting = new CountingLimits(arguments, COUNTING_PERCENT);
    random = new SplittableRandom(seed);
  }

  /** Gives the exit status. Before: no weight is negative. */
  int print(Query query, ModelOutput output) throws IOException {
    try {
      if (asksForVaried) {
        printVaried(query, output);
      } else {
        printExactOrVaried(query, output);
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

  private void printExactOrVaried(Query query, ModelOutput output) throws IOException {
    try {
      printExact(query, output);
    } catch (BudgetExceeded e) {
      if (output.printed() > 0) {
        throw e;
      }
      printVaried(query, output);
      if (!hasNothingToDraw) {
        throw new Failure(
            ExitStatus.OUT_OF_BUDGET, NOT_UNIFORM + " " + ResourceLimits.describe(e.reason()));
      }
    }
  }

  private void printExact(Query query, ModelOutput output) throws IOException {
    try (Counter counter = ResourceLimits.counter()) {
      ModelSpace space = counting.modelSpace(query, counter, VARIED, console);
      hasNothingToDraw = !space.isDistribution();
      if (!hasNothingToDraw) {
        draw(space.reader()::sample, counting.budget(), output);
      }
    }
  }

  private void printVaried(Query query, ModelOutput output) throws IOException {
    uniform = false;
    Optional<VariedModels> models = VariedModels.of(query.formula(), query.question(), budget);
    hasNothingToDraw = models.isEmpty();
    if (models.isPresent()) {
      output.comment(NOT_UNIFORM);
      draw(models.get(), budget, output);
    }
  }

  private void draw(ModelSampler sampler, Budget forTheFirst, ModelOutput output)
      throws IOException {
    while (output.printed() < count) {
      budget.check();
      output.print(sampler.next(random, output.printed() == 0 ? forTheFirst : budget));
      output.flush();
    }
  }
}
