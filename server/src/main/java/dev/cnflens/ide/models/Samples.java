package dev.cnflens.ide.models;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.query.ModelSampler;
import dev.cnflens.query.VariedModels;
import java.time.Duration;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Random models, by the one policy of the command line and the server. True samples are drawn
 * uniformly, or by weight. Where a weight is negative or the count is out of reach, varied models
 * stand in for them, and say why. Varied models ignore all weights if one is negative.
 */
public final class Samples {
  public static final String WEIGHTLESS = "Every model weighs 0, so none can be drawn.";

  /** Why there are no true samples. */
  public enum Obstacle {
    NEGATIVE_WEIGHT,
    TIME,
    MEMORY;

    public String sentence() {
      return this == NEGATIVE_WEIGHT
          ? "Models cannot be drawn by a negative weight."
          : "True samples need a count of the models, which is out of reach so far.";
    }
  }

  private final ModelSampler sampler;
  private final RandomGenerator random;
  private final @Nullable ModelSpace space;
  private final @Nullable Obstacle obstacle;
  private @Nullable BitSet drawnAhead;

  private Samples(
      ModelSampler sampler, long seed, @Nullable ModelSpace space, @Nullable Obstacle obstacle) {
    this.sampler = sampler;
    this.space = space;
    this.obstacle = obstacle;
    random = new SplittableRandom(seed);
  }

  /**
   * True samples, or nothing if no model weighs more than 0. The budget is for the first of them,
   * which can take as long as a count. Before: the space has no negative weight.
   */
  public static Optional<Samples> exact(ModelSpace space, long seed, Budget budget) {
    if (!space.isDistribution()) {
      return Optional.empty();
    }
    Samples samples = new Samples(new ModelSpaceReader(space)::sample, seed, space, null);
    samples.drawnAhead = samples.next(budget);
    return Optional.of(samples);
  }

  /** Models that differ widely, from the SAT solver alone. */
  public static Optional<Samples> varied(ModelSubject subject, long seed, Budget budget) {
    return varied(subject, seed, null, budget);
  }

  /**
   * True samples if the first comes within {@code patience}, and otherwise varied models.
   *
   * @param space gives the subject's model space, within that patience too
   */
  public static Optional<Samples> exactOrVaried(
      ModelSubject subject, Supplier<ModelSpace> space, long seed, Budget patience, Budget budget) {
    if (subject.question().hasNegativeWeight()) {
      return varied(subject, seed, Obstacle.NEGATIVE_WEIGHT, budget);
    }
    try {
      return exact(space.get(), seed, patience);
    } catch (BudgetExceeded outOfReach) {
      budget.check();
      boolean lacksMemory = outOfReach.reason() == BudgetExceeded.Reason.MEMORY;
      return varied(subject, seed, lacksMemory ? Obstacle.MEMORY : Obstacle.TIME, budget);
    }
  }

  /** The same, with a counter's model space. */
  public static Optional<Samples> exactOrVaried(
      ModelSubject subject, Counter counter, long seed, Duration patience, Budget budget) {
    Budget waiting = budget.withTimeout(patience);
    return exactOrVaried(subject, () -> subject.space(counter, waiting), seed, waiting, budget);
  }

  private static Optional<Samples> varied(
      ModelSubject subject, long seed, @Nullable Obstacle obstacle, Budget budget) {
    Question question = subject.question();
    if (question.hasNegativeWeight()) {
      Question.Type type = Question.Type.of(false, question.type().isProjected());
      question = new Question(type, Map.of(), Weight.ONE, question.shown());
    }
    return VariedModels.of(subject.formula(), question, budget)
        .map(models -> new Samples(models, seed, null, obstacle));
  }

  public BitSet next(Budget budget) {
    budget.check();
    BitSet model = drawnAhead != null ? drawnAhead : sampler.next(random, budget);
    drawnAhead = null;
    return model;
  }

  /** Whether these are true samples, and not varied models. */
  public boolean areExact() {
    return space != null;
  }

  /** How true samples are drawn, such as {@code uniformly from 38 models}. */
  public Optional<String> method(ModelSubject subject) {
    return Optional.ofNullable(space)
        .map(
            exact ->
                subject
                    .modelsIn(exact.total())
                    .map(count -> "uniformly from " + HumanNumbers.count(count, "model"))
                    .orElse("by weight"));
  }

  /** What a reader of varied models must know. */
  public Optional<String> caveat(ModelSubject subject) {
    String weights = subject.question().type().isWeighted() ? ", nor drawn by weight" : "";
    String why = obstacle == null ? "" : " " + obstacle.sentence();
    return areExact()
        ? Optional.empty()
        : Optional.of(
            "They are not uniform samples" + weights + ": draw no statistics from them." + why);
  }

  /** Why varied models stand in for true samples, if they do. */
  public Optional<Obstacle> obstacle() {
    return Optional.ofNullable(obstacle);
  }
}
