package dev.cnflens.formula;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What is asked of a formula: the sum, over the assignments to the shown variables that extend to a
 * model, of the product of their literals' weights.
 *
 * @param weights by variable; idle unless the type is weighted
 * @param defaultWeight the weight of a variable that {@code weights} does not list
 * @param shown idle unless the type is projected; otherwise every variable is shown
 */
public record Question(
    Type type, Map<Integer, Weight> weights, Weight defaultWeight, Set<Integer> shown) {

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
    weights = type.isWeighted() ? Map.copyOf(weights) : Map.of();
    defaultWeight = type.isWeighted() ? defaultWeight : Weight.ONE;
    shown = type.isProjected() ? Set.copyOf(shown) : Set.of();
  }

  public boolean isShown(int variable) {
    return !type.isProjected() || shown.contains(variable);
  }

  /** A variable's weight, which counts only if the variable is shown. */
  public Weight weight(int variable) {
    return weights.getOrDefault(variable, defaultWeight);
  }
}
