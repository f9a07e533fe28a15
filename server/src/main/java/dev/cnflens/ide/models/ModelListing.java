package dev.cnflens.ide.models;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.numbers.HumanNumbers;
import dev.cnflens.query.ModelLister;
import dev.cnflens.query.ModelSampler;
import dev.cnflens.query.VariedModels;
import dev.cnflens.query.Witness;
import dev.cnflens.syntax.ParseResult;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Lists models twice over: as a table with a row for each shown variable and its name, to read, and
 * as a solver's {@code v} lines, to paste. Each listing is empty if there is no model to list.
 */
public final class ModelListing {
  /** The values in one listing, so that an editor can still open it. */
  private static final int MOST_VALUES = 500_000;

  private final ParseResult reading;
  private final Question question;
  private final int[] assumptions;
  private final int shownCount;

  /** Over all variables, with no weights and no assumptions. */
  public ModelListing(ParseResult reading) {
    this(reading, Question.PLAIN, new int[0]);
  }

  public ModelListing(ParseResult reading, Question question, int[] assumptions) {
    this.reading = reading;
    this.question = question;
    this.assumptions = assumptions.clone();
    shownCount = (int) shown().count();
  }

  public Optional<String> one(Budget budget) {
    return Witness.find(formula(), budget).map(model -> list("A model.", List.of(model)));
  }

  /** The first models, each once. It needs no count. */
  public Optional<String> first(int limit, Budget budget) {
    ModelLister enumerator = new ModelLister(formula(), question, budget);
    int most = Math.min(limit, Math.max(1, MOST_VALUES / Math.max(1, shownCount)));
    List<BitSet> models = new ArrayList<>();
    Optional<BitSet> next = enumerator.next(budget);
    for (; next.isPresent() && models.size() < most; next = enumerator.next(budget)) {
      models.add(next.get());
    }
    String listed = HumanNumbers.count(models.size(), "model");
    String title;
    if (next.isPresent()) {
      title = "The first " + listed + "; there are more.";
    } else {
      title = models.size() == 1 ? "The only model." : "All " + listed + ".";
    }
    return models.isEmpty() ? Optional.empty() : Optional.of(list(title, models));
  }

  /**
   * Models drawn independently: by weight if the question has weights, and otherwise uniformly.
   *
   * @param space of this listing's question and assumptions, with no negative weight
   */
  public Optional<String> samples(ModelSpace space, int count, long seed, Budget budget) {
    if (!space.isDistribution()) {
      return Optional.empty();
    }
    String method =
        question.type().isWeighted()
            ? "by weight"
            : "uniformly from " + HumanNumbers.count(unscaled(space.total()), "model");
    String title =
        HumanNumbers.count(count, "sample") + ", each drawn " + method + " (seed " + seed + ").";
    return Optional.of(list(title, draw(space.reader()::sample, count, seed, budget)));
  }

  /**
   * Models that differ widely, from the SAT solver alone.
   *
   * @param excuse a sentence on why they stand in for samples, if they do
   */
  public Optional<String> varied(int count, long seed, Optional<String> excuse, Budget budget) {
    String title =
        HumanNumbers.count(count, "varied model")
            + " (seed "
            + seed
            + "). They are not uniform samples"
            + (question.type().isWeighted() ? ", nor drawn by weight" : "")
            + ": draw no statistics from them."
            + excuse.map(sentence -> "\nc " + sentence).orElse("");
    return VariedModels.of(
            formula(), question.hasNegativeWeight() ? unweighted() : question, budget)
        .map(varied -> list(title, draw(varied, count, seed, budget)));
  }

  private Question unweighted() {
    Question.Type type = Question.Type.of(false, question.type().isProjected());
    return new Question(type, Map.of(), question.defaultWeight(), question.shown());
  }

  private BigInteger unscaled(Rational total) {
    Rational models = total.divide(question.factor());
    return models.numerator().divide(models.denominator());
  }

  private Formula formula() {
    return assumptions.length == 0 ? reading.formula() : reading.formula().withUnits(assumptions);
  }

  private IntStream shown() {
    return IntStream.rangeClosed(1, reading.formula().ownVariables()).filter(question::isShown);
  }

  private List<BitSet> draw(ModelSampler sampler, int count, long seed, Budget budget) {
    RandomGenerator random = new SplittableRandom(seed);
    int lastListed = shown().limit(MOST_VALUES / count).max().orElse(0);
    List<BitSet> models = new ArrayList<>();
    while (models.size() < count) {
      budget.check();
      models.add(sampler.next(random, budget).get(0, lastListed + 1));
    }
    return models;
  }

  private String list(String title, List<BitSet> models) {
    int[] listed = shown().limit(MOST_VALUES / models.size()).toArray();
    StringBuilder text = new StringBuilder("c ").append(title).append('\n');
    if (assumptions.length > 0) {
      text.append("c Under " + HumanNumbers.count(assumptions.length, "assumption") + ":");
      IntStream.of(assumptions).forEach(literal -> text.append(' ').append(literal));
      text.append('\n');
    }
    String row = question.type().isProjected() ? "shown variable" : "variable";
    text.append("c A row for each " + row + ", a column for each model; 1 is true.\n");
    if (listed.length < shownCount) {
      text.append(
          "c Only the first " + listed.length + " of " + shownCount + " variables are listed.\n");
    }
    int width = Integer.toString(IntStream.of(listed).max().orElse(0)).length();
    for (int variable : listed) {
      appendRow(text, variable, width, models);
      reading.names().name(variable).ifPresent(name -> text.append("  ").append(name));
      text.append('\n');
    }
    if (listed.length == shownCount) {
      models.forEach(model -> appendLiterals(text, model, listed));
    }
    return text.toString();
  }

  private static void appendRow(StringBuilder text, int variable, int width, List<BitSet> models) {
    String number = Integer.toString(variable);
    text.append("c ").append(" ".repeat(width - number.length())).append(number).append(':');
    models.forEach(model -> text.append(model.get(variable) ? " 1" : " 0"));
  }

  private static void appendLiterals(StringBuilder text, BitSet model, int[] variables) {
    text.append('v');
    for (int variable : variables) {
      text.append(' ').append(model.get(variable) ? variable : -variable);
    }
    text.append(" 0\n");
  }
}
