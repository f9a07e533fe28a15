package dev.cnflens.testing;

import dev.cnflens.formula.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Formulas of independent blocks, whose variables and clauses are interleaved. */
public final class RandomBlocks {
  private RandomBlocks() {}

  /** Block b has the variables that are b + 1 modulo the number of blocks. */
  public static int[] clause(Random random, int block, int blocks, int blockSize) {
    return Arrays.stream(
            RandomFormulas.clause(random, blockSize, 1 + random.nextInt(3) + random.nextInt(2)))
        .map(l -> Integer.signum(l) * ((Math.abs(l) - 1) * blocks + block + 1))
        .toArray();
  }

  public static List<int[]> clauses(Random random, int blocks, int blockSize) {
    List<int[]> clauses = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      for (int left = random.nextInt(2 * blockSize); left > 0; left--) {
        clauses.add(clause(random, block, blocks, blockSize));
      }
    }
    Collections.shuffle(clauses, random);
    return clauses;
  }

  public static Formula formula(int variables, List<int[]> clauses) {
    return Formula.of(variables, clauses.toArray(int[][]::new));
  }
}
