package dev.cnflens.count.order;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Numbering;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DecomposerTest {
  @Test
  void aLongPathIsHalvedAgainAndAgain() {
    int length = 4096;
    TreeDecomposition path = decompose(grid(1, length), 1);
    assertEquals(2, path.width());
    assertTrue(Arrays.stream(path.depths(length)).max().orElseThrow() < 50);
  }

  /** A k by k grid needs bags of k + 1. */
  @Test
  void moreTriesBeatGreedyOrdersOnAGrid() {
    Cnf grid = grid(20, 20);
    int greedy = decompose(grid, 2).width();
    int best = decompose(grid, 30).width();
    assertTrue(21 <= best && best < greedy, best + " against " + greedy);
  }

  private static TreeDecomposition decompose(Cnf cnf, int tries) {
    return Decomposer.decompose(cnf, tries, 100_000_000, Policy.STANDARD, Budget.unlimited());
  }

  private static Cnf grid(int rows, int columns) {
    Formula.Builder builder = new Formula.Builder();
    for (int cell = 1; cell <= rows * columns; cell++) {
      if (cell % columns != 0) {
        builder.addClause(cell, cell + 1);
      }
      if (cell > columns) {
        builder.addClause(cell, cell - columns);
      }
    }
    return new Numbering(builder.build(0)).cnf(Budget.unlimited());
  }
}
