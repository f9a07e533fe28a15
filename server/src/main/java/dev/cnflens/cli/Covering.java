package dev.cnflens.cli;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.choose.cover.CoveringSample;
import dev.cnflens.choose.cover.CoveringSearch;
import dev.cnflens.ide.models.Coverage;
import java.io.IOException;
import java.util.BitSet;

/** {@code models --cover}: few models in which every possible value, or pair of values, occurs. */
final class Covering {
  static final Option COVER =
      new Option("--cover", "1|2", "Find few models with every possible value, or pair of values.");

  private Covering() {}

  /** Gives the exit status. */
  static int run(Arguments arguments, long seed, Console console) throws IOException {
    Budget budget = ResourceLimits.budget(arguments);
    int strength = (int) arguments.integer(COVER, 1, 2).orElseThrow();
    Query query = Query.read(arguments, console);
    CoveringSample sample;
    try (ProgressLine progress = new ProgressLine(console)) {
      sample =
          CoveringSearch.find(
              query.formula(),
              query.shown(),
              strength,
              seed,
              budget,
              better -> progress.tell(() -> Coverage.sentence(better, strength)));
    }
    boolean hasNoModel = sample.isComplete() && sample.models().isEmpty();
    ModelOutput output = new ModelOutput(query, arguments, console);
    if (hasNoModel) {
      console.warn(ModelOutput.NO_MODEL);
    } else {
      output.comment(Coverage.sentence(sample, strength));
    }
    for (BitSet model : sample.models()) {
      output.print(model);
    }
    JsonObject fields = new JsonObject();
    fields.addProperty("covered", sample.covered());
    fields.addProperty("interactions", sample.interactions());
    output.end(hasNoModel, fields);
    if (sample.stopped().isPresent()) {
      throw new BudgetExceeded(sample.stopped().get());
    }
    return ExitStatus.DONE;
  }
}
