package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Estimate;
import dev.cnflens.count.api.Estimation;
import dev.cnflens.count.estimate.Estimator;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Policy;
import dev.cnflens.testing.TruthTable;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EstimatorTest {
  private final Random random = new Random(1);
  private int shown;
  private int missed;
  private int boundsAboveTheTruth;

  @Test
  void rangesHoldTheTruthTablesAnswerForAllFourTypes() {
    for (int i = 0; i < 200; i++) {
      Formula formula = i % 2 == 0 ? Instances.groups(random, 14) : Instances.small(random);
      Question question = Instances.nonNegativeQuestion(random, formula.variables());
      judge(estimate(formula, question, 1_000_000), TruthTable.answer(formula, question));
    }
    assertCalibrated(100);
  }

  /** These are too large to be counted as one small component, so they are really sampled. */
  @Test
  void rangesHoldTheExactCountOfLargerFormulas() {
    for (int i = 0; i < 24; i++) {
      Formula formula =
          switch (i % 3) {
            case 0 -> Instances.threeSat(random, 40, 1.5 + 2 * random.nextDouble());
            case 1 -> Instances.circuit(random, 70);
            default -> Instances.groups(random, 70);
          };
      Question question = Instances.nonNegativeQuestion(random, formula.variables());
      judge(
          estimate(formula, question, 10_000_000),
          Counters.exact(Counters.standard(), formula, question, 1).value());
    }
    assertCalibrated(15);
  }

  @Test
  void theSameStepsGiveTheSameResult() {
    Formula formula = Instances.threeSat(random, 50, 2);
    Estimation first = estimate(formula, Question.PLAIN, 40_000_000);
    assertTrue(first.estimate().isPresent());
    assertEquals(first, estimate(formula, Question.PLAIN, 40_000_000));
  }

  /** The first estimate that it shows, which is the least certain one. */
  private static Estimation estimate(Formula formula, Question question, long steps) {
    CountingInstance problem = Instances.simplified(formula, question);
    if (!Estimator.canEstimate(problem)) {
      return Estimation.NONE;
    }
    Estimator estimator = new Estimator(Policy.STANDARD);
    estimator.add(problem, Budget.unlimited());
    for (int part = 0; part < 10 && !estimator.result().hasRange(); part++) {
      estimator.advance(steps / 10, Budget.unlimited());
    }
    return estimator.result().scaledBy(problem.scale());
  }

  private void judge(Estimation estimation, Rational truth) {
    if (estimation.likelyLower().filter(bound -> bound.compareTo(truth) > 0).isPresent()) {
      boundsAboveTheTruth++;
    }
    if (estimation.estimate().isPresent()) {
      Estimate estimate = estimation.estimate().get();
      Rational two = Rational.of(2);
      shown++;
      missed += estimate.low().compareTo(truth) > 0 || estimate.high().compareTo(truth) < 0 ? 1 : 0;
      assertTrue(
          estimate.value().compareTo(truth.multiply(two)) <= 0
              && truth.compareTo(estimate.value().multiply(two)) <= 0,
          estimate + " for " + truth);
    }
  }

  private void assertCalibrated(int leastShown) {
    assertTrue(shown >= leastShown, shown + " shown");
    assertTrue(missed <= shown / 20, missed + " of " + shown + " ranges missed");
    assertTrue(boundsAboveTheTruth <= shown / 100, boundsAboveTheTruth + " likely bounds failed");
  }
}
