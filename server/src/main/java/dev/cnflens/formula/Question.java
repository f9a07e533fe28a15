package dev.cnflens.formula;

import dev.cnflens.arithmetic.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What is asked of a formula: the sum, over the assignments to the shown variables that extend to a
 * model, of the product of their literals' weights, all times a factor.
 *
 * @param weights by variable; idle unless the type is weighted
 * @param defaultWeight the weight of a variable that {@code weights} does not list
 * @param shown idle unless the type is projected; otherwise every variable is shown
 * @param factor what a preprocessor took out of the formula, and the sum is multiplied by. Unless
 *     the type is weighted it is a whole number and not negative. It may be 0.
 */
public record Question(
    Type type,
    Map<Integer, Weight> weights,
    Weight defaultWeight,
    Set<Integer> shown,
    Rational factor) {

  /** #SAT. */
  public static final Question PLAIN = new Question(Type.MC, Map.of(), Weight.ONE, Set.of());

  /** The Model Counting Competition's four kinds of count. */
  public enum Type {
    MC,
    WMC,
    PMC,
    PWMC;

    public static Type of(boolean weighted, boolean projected) {
      if (projected) {
        return weighted ? PWMC : PMC;
      }
      return weighted ? WMC : MC;
    }

    public boolean isWeighted() {
      return this == WMC || this == PWMC;
    }

    public boolean isProjected() {
      return this == PMC || this == PWMC;
    }

    /** The competition's name, such as {@code pwmc}. */
    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Drops what the type makes idle, so that equal questions compare equal. */
  public Question {
    assert type.isWeighted()
            || (factor.signum() >= 0 && factor.denominator().equals(BigInteger.ONE))
        : "a count without weights is a whole number";
    weights = type.isWeighted() ? Map.copyOf(weights) : Map.of();
    defaultWeight = type.isWeighted() ? defaultWeight : Weight.ONE;
    shown = type.isProjected() ? Set.copyOf(shown) : Set.of();
  }

  /** A question with the factor 1. */
  public Question(
      Type type, Map<Integer, Weight> weights, Weight defaultWeight, Set<Integer> shown) {
    this(type, weights, defaultWeight, shown, Rational.ONE);
  }

  /** Whether this is #SAT itself. The type {@code MC} is not enough, since it may have a factor. */
  public boolean isPlain() {
    return type == Type.MC && !hasFactor();
  }

  public boolean hasFactor() {
    return !factor.equals(Rational.ONE);
  }

  /** Whether the factor or a weight is below 0, so that the terms are no probabilities. */
  public boolean hasNegativeWeight() {
    return factor.signum() < 0
        || isNegative(defaultWeight)
        || weights.entrySet().stream()
            .anyMatch(e -> isShown(e.getKey()) && isNegative(e.getValue()));
  }

  private static boolean isNegative(Weight weight) {
    return weight.positive().signum() < 0 || weight.negative().signum() < 0;
  }

  /** The unweighted count over some variables. */
  public static Question showing(Set<Integer> shown) {
    return new Question(Type.PMC, Map.of(), Weight.ONE, shown);
  }

  public Question withFactor(Rational newFactor) {
    return new Question(type, weights, defaultWeight, shown, newFactor);
  }

  public Question withWeights(Map<Integer, Weight> newWeights, Weight newDefault) {
    return new Question(type, newWeights, newDefault, shown, factor);
  }

  /** This question about a formula's own variables, with the weights 1 and 1 for its helpers. */
  public Question withNeutralHelpers(Formula formula) {
    if (!formula.hasHelpers() || defaultWeight.equals(Weight.ONE)) {
      return this;
    }
    Map<Integer, Weight> listed = new HashMap<>();
    for (int variable = 1; variable <= formula.ownVariables(); variable++) {
      listed.put(variable, weight(variable));
    }
    return withWeights(listed, Weight.ONE);
  }

  public boolean isShown(int variable) {
    return !type.isProjected() || shown.contains(variable);
  }

  /** A variable's weight, which counts only if the variable is shown. */
  public Weight weight(int variable) {
    return weights.getOrDefault(variable, defaultWeight);
  }
}
