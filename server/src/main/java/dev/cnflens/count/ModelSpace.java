package dev.cnflens.count;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.fraction.BigFraction;

/** The answer to a question, broken down by variable. Immutable, and quick to ask. */
public final class ModelSpace {
  private final java.util.function.Function<int[], BigFraction> under;
  private final int variables;

  ModelSpace(int variables, java.util.function.Function<int[], BigFraction> under) {
    this.variables = variables;
    this.under = under;
  }

  public BigFraction total() {
    return under.apply(new int[0]);
  }

  /** The part of the total in which a shown variable is true. A whole number without weights. */
  public BigFraction whenTrue(int variable) {
    return under.apply(new int[] {variable});
  }

  /** The true variables of a model drawn uniformly. Needs a plain question and a total above 0. */
  public BitSet sample(RandomGenerator random) {
    BitSet model = new BitSet();
    int[] chosen = new int[0];
    for (int v = 1; v <= variables; v++) {
      double all = under.apply(chosen).doubleValue();
      chosen = java.util.Arrays.copyOf(chosen, v);
      chosen[v - 1] = v;
      model.set(v, random.nextDouble() * all < under.apply(chosen).doubleValue());
      chosen[v - 1] = model.get(v) ? v : -v;
    }
    return model;
  }
}
