package dev.cnflens.methods.tree;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeChargesTest {
  @Test
  void thePositivePathOnFiveVariables() throws NotAForest {
    TreeCharges.Result result = TreeCharges.trace(path(5), 5, Budget.unlimited());
    assertEquals(
        List.of("0,0", "0,1", "1,2", "3,5", "8,11"),
        result.charges().stream().map(charge -> charge.alpha() + "," + charge.beta()).toList());
    assertEquals(19, result.charges().get(4).falsifying().intValue());
    assertEquals(13, result.models().intValue());
  }

  @Test
  void aLongPathHasAFibonacciNumberOfModels() throws NotAForest {
    BigInteger previous = ONE;
    BigInteger fibonacci = ONE;
    for (int index = 2; index < 100_002; index++) {
      fibonacci = fibonacci.add(previous);
      previous = fibonacci.subtract(previous);
    }
    assertEquals(fibonacci, TreeCharges.count(path(100_000), Budget.unlimited()));
  }

  @Test
  void aPositiveStarFalsifiesHalfLessOne() throws NotAForest {
    for (int n : new int[] {2, 3, 10, 5000}) {
      Formula.Builder star = new Formula.Builder();
      IntStream.rangeClosed(2, n).forEach(leaf -> star.addClause(1, leaf));
      BigInteger models = TreeCharges.count(star.build(n), Budget.unlimited());
      assertEquals(ONE.shiftLeft(n - 1).subtract(ONE), ONE.shiftLeft(n).subtract(models));
    }
  }

  @Test
  void namesTheFirstClauseInTheWay() {
    int[][] triangle = {{1, 2}, {2, 3}, {-1, -2}, {3, 1}, {1, 2, 3}};
    NotAForest cycle = refusal(Formula.of(3, triangle));
    assertEquals(3, cycle.clause());
    assertEquals("closes a cycle", cycle.phrase());
    NotAForest length = refusal(Formula.of(3, new int[] {1, -1, 2}, new int[] {1, 2, 3}));
    assertEquals(1, length.clause());
    assertEquals("is too long: it has 3 literals, not 2", length.phrase());
  }

  @Test
  void forestsAgreeWithTheTruthTable() throws NotAForest {
    Random random = new Random(5);
    for (int round = 0; round < 2000; round++) {
      Formula formula = forest(random);
      assertEquals(
          TruthTable.count(formula),
          TreeCharges.count(formula, Budget.unlimited()),
          formula::toString);
    }
  }

  /** With units, parallel clauses, tautologies and unused variables, numbered at random. */
  private static Formula forest(Random random) {
    int n = 1 + random.nextInt(11);
    List<Integer> names = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
    Collections.shuffle(names, random);
    List<int[]> clauses = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int parent = names.get(random.nextInt(i + 1));
      for (int copies = (random.nextInt(8) + 3) / 5; copies > 0; copies--) {
        clauses.add(new int[] {signed(random, names.get(i)), signed(random, parent)});
      }
    }
    if (random.nextInt(100) == 0) {
      clauses.add(new int[0]);
    }
    Collections.shuffle(clauses, random);
    return Formula.of(n, clauses.toArray(int[][]::new));
  }

  private static int signed(Random random, int variable) {
    return random.nextBoolean() ? variable : -variable;
  }

  private static NotAForest refusal(Formula formula) {
    return assertThrows(NotAForest.class, () -> TreeCharges.count(formula, Budget.unlimited()));
  }

  private static Formula path(int variables) {
    Formula.Builder path = new Formula.Builder();
    IntStream.range(1, variables).forEach(v -> path.addClause(v, v + 1));
    return path.build(variables);
  }
}
