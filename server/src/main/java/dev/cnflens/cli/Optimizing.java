package dev.cnflens.cli;

import com.google.gson.JsonObject;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.choose.BestModel;
import dev.cnflens.choose.BestModels;
import dev.cnflens.choose.Objective;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.ide.models.BestGoal;
import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.ide.numbers.MachineNumbers;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** {@code models --best}: the best model for a goal, or at the time limit the best so far. */
final class Optimizing {
  static final Option BEST =
      new Option(
          "--best",
          "fewest|most|heaviest|nearest",
          "Find the best model by its true variables, its weight, or --near.");
  static final Option NEAR =
      new Option("--near", "LIST", "The values to keep as many of as possible, as for --assume.");

  /**
   * The count that turns a weight into a probability runs beside the search, for under a second.
   */
  private static final long COUNTING_STEPS = 50_000_000;

  private final Arguments arguments;
  private final Console console;
  private final Budget budget;
  private final BestGoal goal;
  private final Query query;
  private @Nullable BestModel best;

  /** Reads the formula. Its time starts before that. */
  Optimizing(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    budget = ResourceLimits.budget(arguments);
    goal = arguments.choice(BEST, BestGoal.values()).orElseThrow();
    query = Query.read(arguments, console);
  }

  static boolean asksForNearest(Arguments arguments) {
    return arguments.choice(BEST, BestGoal.values()).equals(Optional.of(BestGoal.NEAREST));
  }

  /** Gives the exit status. */
  int run() throws IOException {
    Objective objective = goal.objective(query.literals(NEAR, arguments, console));
    ModelOutput output = new ModelOutput(query, arguments, console);
    JsonObject fields = new JsonObject();
    boolean isOver = false;
    Budget counting = budget.withSteps(COUNTING_STEPS);
    CompletableFuture<Optional<Rational>> total =
        goal == BestGoal.HEAVIEST
            ? CompletableFuture.supplyAsync(() -> total(counting))
            : CompletableFuture.completedFuture(Optional.empty());
    try {
      search(objective);
      isOver = true;
    } finally {
      fields.addProperty("optimal", isOver && best != null);
      if (best != null) {
        print(best, total, output, fields);
      }
      counting.cancel();
      output.end(isOver && best == null, fields);
    }
    if (best == null) {
      console.warn(ModelOutput.NO_MODEL);
    }
    return ExitStatus.DONE;
  }

  private void search(Objective objective) {
    ModelSubject subject = query.subject();
    try (Counter counter = ResourceLimits.counter();
        ProgressLine progress = new ProgressLine(console)) {
      BestModels models =
          new BestModels(
              subject.reading().formula(), query.question(), query.assumptions(), counter);
      best =
          models
              .find(
                  objective,
                  better -> {
                    best = better;
                    progress.tell(() -> goal.headline(better, subject, budget));
                  },
                  budget)
              .orElse(null);
    } catch (OutOfMemoryError e) {
      throw new BudgetExceeded(BudgetExceeded.Reason.MEMORY);
    }
  }

  private void print(
      BestModel found,
      CompletableFuture<Optional<Rational>> counted,
      ModelOutput output,
      JsonObject fields)
      throws IOException {
    ModelSubject subject = query.subject();
    // The best so far is printed even though the time is up.
    Budget wording = Budget.unlimited();
    output.comment(goal.headline(found, subject, wording) + " " + goal.remark(found, subject));
    output.print(found.model());
    if (goal != BestGoal.HEAVIEST) {
      fields.addProperty("cost", goal.cost(found));
    }
    if (goal == BestGoal.NEAREST) {
      fields.add("broken", output.jsonOf(found.broken()));
    } else if (goal == BestGoal.HEAVIEST) {
      Rational weight = subject.weight(found.model(), wording);
      fields.addProperty("weight", MachineNumbers.value(weight));
      if (!MachineNumbers.isExact(weight)) {
        fields.addProperty("rounded", true);
        fields.addProperty("fraction", MachineNumbers.fraction(weight));
      }
      Optional<Rational> total = counted.join();
      if (total.filter(subject::hasProbabilities).isPresent()) {
        fields.addProperty("probability", MachineNumbers.share(weight, total.get()));
        output.comment("Its probability is " + HumanNumbers.probability(weight, total.get()) + ".");
      }
    }
  }

  private Optional<Rational> total(Budget counting) {
    CountOptions options = new CountOptions(Engine.AUTO, 1).withGoal(Goal.EXACT);
    try (Counter counter = ResourceLimits.counter()) {
      Outcome outcome =
          counter.count(query.formula(), query.question(), options, counting, bounds -> {});
      return outcome instanceof Outcome.Exact exact ? Optional.of(exact.value()) : Optional.empty();
    }
  }
}
