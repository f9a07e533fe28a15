package dev.cnflens.count.problem;

import static java.math.BigInteger.ONE;

import dev.cnflens.arithmetic.Gcd;
import dev.cnflens.arithmetic.Products;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Makes a {@link CountingInstance} of a formula and a question. Each variable's two weights are
 * scaled to coprime integers, so the search is exact without ever reducing a fraction. What was
 * divided out, and the variables that no clause uses, go into the {@link Scale}.
 */
public final class Translation {
  private final Question question;
  private final Budget budget;
  private final MutableCount numerator = new MutableCount();
  private final MutableCount denominator = new MutableCount();

  private Translation(Question question, Budget budget) {
    this.question = question;
    this.budget = budget;
  }

  public static CountingInstance of(Formula formula, Question question, Budget budget) {
    return new Translation(question, budget).translate(formula);
  }

  private CountingInstance translate(Formula formula) {
    Numbering numbering = new Numbering(formula);
    int[] names = numbering.names();
    BigInteger[] weights = new BigInteger[2 * names.length];
    Arrays.fill(weights, ONE);
    Role[] roles = new Role[names.length];
    for (int variable = 0; variable < names.length; variable++) {
      roles[variable] = question.isShown(names[variable]) ? Role.SHOWN : Role.HIDDEN;
      if (question.type().isWeighted() && roles[variable] == Role.SHOWN) {
        scaleToIntegers(question.weight(names[variable]), variable, weights);
      }
    }
    includeUnused(formula.variables(), names);
    include(question.factor(), 1);
    Scale scale = new Scale(numerator.value(budget), denominator.value(budget));
    return new CountingInstance(
        numbering.cnf(budget), names, weights, roles, scale, ONE, ExtensionStack.EMPTY);
  }

  private void scaleToIntegers(Weight weight, int variable, BigInteger[] weights) {
    Rational positive = weight.positive();
    Rational negative = weight.negative();
    boolean isLikeFraction = positive.denominator().equals(negative.denominator());
    BigInteger high = positive.numerator().multiply(isLikeFraction ? ONE : negative.denominator());
    BigInteger low = negative.numerator().multiply(isLikeFraction ? ONE : positive.denominator());
    BigInteger below =
        positive.denominator().multiply(isLikeFraction ? ONE : negative.denominator());
    BigInteger unit = Gcd.of(high, low, budget).max(ONE);
    weights[Literals.positive(variable)] = high.divide(unit);
    weights[Literals.negative(variable)] = low.divide(unit);
    include(Rational.of(unit, below, budget), 1);
  }

  /** Visits only the variables that the question lists: millions may be declared. */
  private void includeUnused(int variables, int[] used) {
    int left = variables - used.length;
    if (question.type().isProjected()) {
      left = 0;
      for (int name : question.shown()) {
        left += name <= variables && Arrays.binarySearch(used, name) < 0 ? 1 : 0;
      }
    }
    for (int name : question.weights().keySet()) {
      if (name <= variables && question.isShown(name) && Arrays.binarySearch(used, name) < 0) {
        include(sum(question.weight(name)), 1);
        left--;
      }
    }
    include(sum(question.defaultWeight()), left);
  }

  private static Rational sum(Weight weight) {
    return weight.positive().add(weight.negative());
  }

  /** Multiplies the scale by a power. */
  private void include(Rational factor, int times) {
    numerator.multiply(Products.power(factor.numerator(), times, budget));
    denominator.multiply(Products.power(factor.denominator(), times, budget));
  }
}
