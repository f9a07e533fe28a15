package dev.cnflens.testing;

import dev.cnflens.formula.Formula;
import java.util.Random;

/** Seeded formulas for property tests. */
public final class RandomFormulas {
  private RandomFormulas() {}

  /** A clause whose literals are drawn with replacement, so it may repeat or be a tautology. */
  public static int[] clause(Random random, int variables, int length) {
    int[] literals = new int[length];
    for (int i = 0; i < length; i++) {
      literals[i] = (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
    }
    return literals;
  }

  /**
   * A formula of mixed clause lengths, from loose to unsatisfiable, rarely with an empty clause.
   */
  public static Formula messy(Random random, int maxVariables) {
    int variables = 1 + random.nextInt(maxVariables);
    Formula.Builder builder = new Formula.Builder();
    for (int left = random.nextInt(3 * variables + 1); left > 0; left--) {
      int roll = random.nextInt(400);
      int length = roll == 0 ? 0 : roll < 25 ? 1 : 2 + random.nextInt(4);
      builder.addClause(clause(random, variables, length));
    }
    return builder.build(variables);
  }
}
