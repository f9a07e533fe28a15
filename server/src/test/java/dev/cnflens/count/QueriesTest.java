package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QueriesTest {
  @Property(tries = 300, seed = "1")
  void clauseFiguresAgreeWithTheTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = Instances.small(random);
    int[] first = new int[formula.clauseCount()];
    int[] only = new int[formula.clauseCount()];
    for (int assignment : TruthTable.assignments(formula).toArray()) {
      int[] falsified =
          IntStream.range(0, first.length)
              .filter(c -> !TruthTable.satisfies(formula, c, assignment))
              .toArray();
      if (falsified.length > 0) {
        first[falsified[0]]++;
        only[falsified[0]] += falsified.length == 1 ? 1 : 0;
      }
    }
    Counter counter = Counters.standard();
    BigInteger left = BigInteger.ONE.shiftLeft(formula.variables());
    for (int clause = 0; clause < first.length; clause++) {
      BigInteger excluded =
          new ConstraintCounts(counter, formula).firstToExclude(clause, Budget.unlimited());
      left = left.subtract(excluded);
      assertEquals(first[clause], excluded.intValueExact());
      assertEquals(
          only[clause],
          new ConstraintCounts(counter, formula)
              .onlyToExclude(clause, Budget.unlimited())
              .intValueExact());
      assertEquals(
          left, new ConstraintCounts(counter, formula).modelsLeft(clause + 1, Budget.unlimited()));
    }
    assertEquals(TruthTable.count(formula), left);
  }
}
