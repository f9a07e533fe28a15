package dev.cnflens.methods.degree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SDegreeTest {
  @Test
  void thePapersExampleIsAHalfLessAnEighth() {
    Formula formula = Formula.of(3, new int[] {1, 2}, new int[] {-2, 3}, new int[] {-1, 2, 3});
    DegreeNode.Split root = (DegreeNode.Split) trace(formula, 100);
    assertEquals(2, root.clause());
    assertEquals(Clause.of(1, -2, -3), root.assigned());
    assertEquals(4, root.rest().degree().models(3).intValue());
    assertEquals(1, root.subtracted().models(3).intValue());
    assertEquals(3, root.degree().models(3).intValue());
  }

  @Test
  void baseCasesTakeUncleanInput() {
    assertEquals(16, count(Formula.of(4)));
    assertEquals(14, count(Formula.of(4, new int[] {1, 2, 2, 3}, new int[] {4, -4})));
    assertEquals(4, count(Formula.of(4, new int[] {1}, new int[] {1, 1}, new int[] {-2})));
    assertEquals(0, count(Formula.of(4, new int[] {1}, new int[] {-1})));
    assertEquals(0, count(Formula.of(4, new int[] {1, 2}, new int[] {})));
  }

  @Test
  void agreesWithTheTruthTableHoweverMuchIsRecorded() {
    Random random = new Random(4);
    for (int round = 0; round < 3000; round++) {
      Formula formula = RandomFormulas.messy(random, 10);
      assertEquals(
          TruthTable.count(formula),
          trace(formula, round % 3 * 20).degree().models(formula.variables()),
          formula::toString);
    }
  }

  @Test
  void aChainOfThousandsOfCallsNeedsNoStack() {
    Formula.Builder implications = new Formula.Builder().addClause(1);
    IntStream.range(1, 5_000).forEach(v -> implications.addClause(-1, v + 1));
    assertEquals(BigInteger.ONE, SDegree.count(implications.build(0), Budget.unlimited()));
  }

  @Test
  void anExponentialRecursionStopsAtItsBudget() {
    Formula.Builder pairs = new Formula.Builder();
    IntStream.range(0, 60).forEach(i -> pairs.addClause(2 * i + 1, 2 * i + 2));
    Budget brief = Budget.unlimited().withSteps(100_000);
    assertThrows(BudgetExceeded.class, () -> SDegree.count(pairs.build(0), brief));
  }

  private static int count(Formula formula) {
    return SDegree.count(formula, Budget.unlimited()).intValueExact();
  }

  private static DegreeNode trace(Formula formula, int splits) {
    SDegree recursion = new SDegree(formula, splits, Budget.unlimited());
    while (!recursion.isFinished()) {
      recursion.step();
    }
    return recursion.result();
  }
}
