package dev.cnflens.ide.models;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.query.Witness;
import dev.cnflens.syntax.ParseResult;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Whose models are asked for: a text's, under a question and some assumed DIMACS literals. A model
 * is the set of its true variables.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ModelSubject(ParseResult reading, Question question, int[] assumptions) {
  /** The text's formula, followed by a unit clause for each assumption. */
  public Formula formula() {
    return reading.formula().withUnits(assumptions);
  }

  /** The variables that the question ranges over, rising. */
  public int[] shown() {
    return IntStream.rangeClosed(1, reading.formula().ownVariables())
        .filter(question::isShown)
        .toArray();
  }

  public ModelSpace space(Counter counter, Budget budget) {
    return counter.modelSpace(reading.formula(), question, assumptions, budget);
  }

  /** A model's term of the question's sum: its literals' weights times the factor. */
  public Rational weight(BitSet model, Budget budget) {
    List<BigInteger> numerators = new ArrayList<>(List.of(question.factor().numerator()));
    List<BigInteger> denominators = new ArrayList<>(List.of(question.factor().denominator()));
    for (int variable : question.type().isWeighted() ? shown() : new int[0]) {
      Weight both = question.weight(variable);
      Rational weight = model.get(variable) ? both.positive() : both.negative();
      if (!weight.equals(Rational.ONE)) {
        numerators.add(weight.numerator());
        denominators.add(weight.denominator());
      }
    }
    return Rational.of(Products.of(numerators, budget), Products.of(denominators, budget), budget);
  }

  /** Whether a weight divided by this total is a probability. */
  public boolean hasProbabilities(Rational total) {
    return total.signum() > 0 && !question.hasNegativeWeight();
  }

  /** How many models an answer to the question stands for, unless weights hide that. */
  public Optional<BigInteger> modelsIn(Rational answer) {
    return question.type().isWeighted() || question.factor().signum() == 0
        ? Optional.empty()
        : Optional.of(answer.divide(question.factor()).numerator());
  }

  /** What to say if there is no model. */
  public String noModel() {
    return assumptions.length == 0
        ? "The formula is unsatisfiable, so it has no model."
        : "There is no model under the assumptions.";
  }

  /** Whether there are models although none could be drawn, so that all weigh 0. */
  public boolean hasWeightlessModels(Budget budget) {
    return (question.type().isWeighted() || question.hasFactor())
        && Witness.find(formula(), budget).isPresent();
  }
}
