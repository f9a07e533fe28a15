package dev.cnflens.ide.models.panel;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.choose.BestModel;
import dev.cnflens.choose.BestModels;
import dev.cnflens.choose.cover.CoveringSample;
import dev.cnflens.choose.cover.CoveringSearch;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.assumptions.AssumptionList;
import dev.cnflens.ide.assumptions.InvalidAssumption;
import dev.cnflens.ide.models.BestGoal;
import dev.cnflens.ide.models.Coverage;
import dev.cnflens.ide.models.ModelSubject;
import dev.cnflens.ide.models.Samples;
import dev.cnflens.ide.models.panel.ChosenModels.State;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Carries out a {@link ModelChoice}.
 *
 * @param patience how long true samples may take before varied models stand in for them
 * @param progress hears of the best so far, and so has it if the budget runs out
 */
public record ModelChooser(
    ModelSubject subject,
    Counter counter,
    ModelPager pager,
    Duration patience,
    Consumer<ChosenModels> progress) {

  public ChosenModels choose(ModelChoice choice, Budget budget) {
    ChosenModels chosen;
    if (choice instanceof ModelChoice.Listing listing) {
      chosen = pager.page(listing.first(), listing.count(), budget);
    } else if (choice instanceof ModelChoice.Draw draw) {
      chosen = draw(draw, budget);
    } else if (choice instanceof ModelChoice.Optimum optimum) {
      chosen = optimum(optimum, budget);
    } else {
      chosen = cover(((ModelChoice.Cover) choice).strength(), budget);
    }
    return chosen.state() == State.DONE && chosen.models().isEmpty() ? contradictory() : chosen;
  }

  private ChosenModels draw(ModelChoice.Draw draw, Budget budget) {
    long seed = draw.seed() + draw.first();
    Optional<Samples> samples = Samples.exactOrVaried(subject, counter, seed, patience, budget);
    if (samples.isEmpty()) {
      return subject.hasWeightlessModels(budget)
          ? ChosenModels.without(State.REFUSED, Samples.WEIGHTLESS)
          : contradictory();
    }
    List<BitSet> models = new ArrayList<>();
    while (models.size() < draw.count()) {
      models.add(samples.get().next(budget));
      progress.accept(drawn(State.WORKING, samples.get(), models, draw));
    }
    return drawn(State.DONE, samples.get(), models, draw);
  }

  private ChosenModels drawn(
      State state, Samples samples, List<BitSet> models, ModelChoice.Draw draw) {
    String title =
        samples.method(subject).map(how -> "Drawn " + how + ".").orElse("Varied models.");
    String remark = samples.caveat(subject).orElse("");
    boolean hasMore = state == State.DONE;
    return new ChosenModels(state, title, remark, draw.first(), List.copyOf(models), hasMore);
  }

  private ChosenModels optimum(ModelChoice.Optimum optimum, Budget budget) {
    BestGoal goal = optimum.goal();
    int[] required = subject.assumptions();
    int[] near = {};
    List<String> warnings = new ArrayList<>();
    if (!optimum.obeysAssumptions()) {
      if (required.length == 0) {
        return ChosenModels.without(State.REFUSED, "Type or paste the values to stay near.");
      }
      near = required;
      required = new int[0];
    } else if (goal == BestGoal.NEAREST) {
      try {
        near = AssumptionList.parse(optimum.near(), subject.reading(), warnings::add);
      } catch (InvalidAssumption invalid) {
        return ChosenModels.without(State.REFUSED, String.valueOf(invalid.getMessage()));
      }
    }
    Function<BestModel, ChosenModels> described =
        best ->
            new ChosenModels(
                best.optimal() ? State.DONE : State.WORKING,
                goal.headline(best, subject, budget),
                (goal.remark(best, subject) + " " + String.join(" ", warnings)).strip(),
                0,
                List.of(best.model()),
                false);
    return new BestModels(subject.reading().formula(), subject.question(), required, counter)
        .find(goal.objective(near), best -> progress.accept(described.apply(best)), budget)
        .map(described)
        .orElseGet(this::contradictory);
  }

  private ChosenModels cover(int strength, Budget budget) {
    CoveringSample sample =
        CoveringSearch.find(
            subject.formula(),
            subject.shown(),
            strength,
            /* seed= */ 0,
            budget,
            better -> progress.accept(covering(State.WORKING, better, strength)));
    if (sample.stopped().isPresent()) {
      throw new BudgetExceeded(sample.stopped().get());
    }
    return covering(State.DONE, sample, strength);
  }

  private static ChosenModels covering(State state, CoveringSample sample, int strength) {
    String remark = state == State.WORKING && sample.isComplete() ? "Fewer may do." : "";
    return new ChosenModels(
        state, Coverage.sentence(sample, strength), remark, 0, sample.models(), false);
  }

  private ChosenModels contradictory() {
    return ChosenModels.without(State.CONTRADICTORY, subject.noModel());
  }
}
