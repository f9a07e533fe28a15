package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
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
      BigInteger excluded = counter.firstToExclude(formula, clause, Budget.unlimited());
      left = left.subtract(excluded);
      assertEquals(first[clause], excluded.intValueExact());
      assertEquals(
          only[clause], counter.onlyToExclude(formula, clause, Budget.unlimited()).intValueExact());
      assertEquals(left, counter.modelsLeft(formula, clause + 1, Budget.unlimited()));
    }
    assertEquals(TruthTable.count(formula), left);
  }

  @Property(tries = 1000, seed = "2")
  void everyVariablesShareAgreesWithTheTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = Instances.small(random);
    Question question = Instances.question(random, formula.variables());
    ModelSpace space = Counters.erratic(random).modelSpace(formula, question, Budget.unlimited());
    assertEquals(TruthTable.answer(formula, question), space.total());
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (question.isShown(variable)) {
        Formula fixed =
            new Formula.Builder()
                .addClauses(formula, 0, formula.clauseCount())
                .addClause(variable)
                .build(formula.variables());
        assertEquals(TruthTable.answer(fixed, question), space.whenTrue(variable));
      }
    }
  }

  /**
   * Pearson's statistic has mean k − 1 and variance 2(k − 1) if the k models are equally likely.
   */
  @Property(tries = 100, seed = "3")
  void samplesAreUniformOverTheModels(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = Instances.small(random);
    int[] models = TruthTable.models(formula);
    ModelSpace space = Counters.standard().modelSpace(formula, Question.PLAIN, Budget.unlimited());
    int expected = 50;
    int[] hits = new int[models.length];
    for (int i = 0; i < expected * models.length; i++) {
      BitSet sample = space.sample(random);
      int index = Arrays.binarySearch(models, sample.stream().map(v -> 1 << (v - 1)).sum());
      assertTrue(index >= 0, "not a model");
      hits[index]++;
    }
    double statistic =
        Arrays.stream(hits).mapToDouble(h -> Math.pow(h - expected, 2) / expected).sum();
    assertTrue(
        statistic < models.length + 5 * Math.sqrt(2.0 * models.length) + 5,
        formula + ": " + statistic);
  }
}
