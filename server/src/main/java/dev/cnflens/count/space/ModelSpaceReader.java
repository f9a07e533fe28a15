package dev.cnflens.count.space;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.circuit.CompiledFormula;
import dev.cnflens.formula.Question;
import dev.cnflens.query.ModelCompleter;
import dev.cnflens.query.ModelSampler;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads many figures or samples from a {@link ModelSpace}. Where each takes counts, a better
 * circuit might spare them all, but nobody knows what that would cost. So whenever the counts have
 * doubled their steps, it spends as many on compiling. One thread at a time may use it.
 */
public final class ModelSpaceReader {
  private static final long FIRST_RETRY_STEPS = 100_000_000;

  private final ModelSpace.Origin origin;
  private final Question question;
  private ModelSpace space;
  private @Nullable IntToDoubleFunction shares;
  private @Nullable ModelSampler sampler;
  private long countedSteps;
  private long nextRetry = FIRST_RETRY_STEPS;

  public ModelSpaceReader(ModelSpace space) {
    origin = space.origin();
    this.space = space;
    question = space.subject().question();
  }

  /** See {@link ModelSpace#isInCircuit}. A better circuit may make it true later. */
  public boolean isInCircuit(int variable) {
    return space.isInCircuit(variable);
  }

  /** See {@link ModelSpace#whenTrue}. */
  public Rational whenTrue(int variable, Budget budget) {
    if (!space.isInCircuit(variable)) {
      retryIfDue(/* keepShown= */ true, budget);
    }
    return space.isInCircuit(variable)
        ? space.whenTrue(variable, budget)
        : counting(() -> space.whenTrue(variable, budget), budget);
  }

  /** A shown variable's share, from 0 to 1. Before: {@link ModelSpace#isDistribution}. */
  public double share(int variable, Budget budget) {
    if (!space.isInCircuit(variable)) {
      return CompiledFormula.share(whenTrue(variable, budget), space.total());
    }
    if (shares == null) {
      shares = space.compiled().orElseThrow().shares(budget);
    }
    return shares.applyAsDouble(variable);
  }

  /**
   * The shown variables that are true in a model drawn by weight, independently of earlier ones.
   * Before: {@link ModelSpace#isDistribution}.
   */
  public BitSet sample(RandomGenerator random, Budget budget) {
    if (space.compiled().isEmpty()) {
      retryIfDue(/* keepShown= */ false, budget);
    }
    if (space.compiled().isEmpty()) {
      ModelSpace part =
          counting(() -> CountingSampler.drawUntilCompiled(space, random, budget), budget);
      return new ModelSpaceReader(part).sample(random, budget);
    }
    if (sampler == null) {
      sampler = sampler(space.compiled().get(), budget);
    }
    return sampler.next(random, budget);
  }

  /** The variables that a circuit has lost are functions of the others, so any model has them. */
  private ModelSampler sampler(CompiledFormula compiled, Budget budget) {
    ModelSampler partial = compiled.sampler();
    BitSet shown = new BitSet();
    shownVariables().forEach(shown::set);
    if (shown.stream().allMatch(compiled::knows)) {
      return partial;
    }
    ModelCompleter completer = new ModelCompleter(space.subject().formula(), budget);
    return (random, steps) -> {
      BitSet model = partial.next(random, steps);
      completer.complete(model, compiled::knows, steps);
      model.and(shown);
      return model;
    };
  }

  private IntStream shownVariables() {
    return IntStream.rangeClosed(1, space.subject().document().ownVariables())
        .filter(question::isShown);
  }

  /** Does work that takes counts, and notes their steps. */
  private <T> T counting(Supplier<T> work, Budget budget) {
    long before = budget.spent();
    T result = work.get();
    countedSteps += budget.spent() - before;
    return result;
  }

  private void retryIfDue(boolean keepShown, Budget budget) {
    if (countedSteps >= nextRetry) {
      nextRetry = 2 * countedSteps;
      Optional<ModelSpace> better =
          origin.compileWithin(space.subject(), keepShown, countedSteps, budget);
      if (better.isPresent()) {
        space = better.get();
        shares = null;
        sampler = null;
      }
    }
  }
}
