package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.bounds.Relaxation;
import dev.cnflens.count.cache.ComponentCache;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.search.QuickBounds;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProvenBoundsTest {
  private final Random random = new Random(1);

  @Test
  void aStoppedCountOfExclusiveGroupsHoldsTheTruth() {
    int stopped = 0;
    for (int i = 0; i < 500; i++) {
      Formula formula = Instances.groups(random, 12);
      Question question = Instances.question(random, formula.variables());
      Rational truth = TruthTable.answer(formula, question);
      try (Counter counter = Counters.erratic(random)) {
        for (long steps = 200; ; steps += steps / 4) {
          Budget budget = Budget.unlimited().withSteps(steps);
          Outcome outcome = Counters.count(counter, formula, question, 1, budget);
          if (outcome instanceof Outcome.Exact exact) {
            assertEquals(truth, exact.value(), () -> formula + " " + question);
            break;
          }
          Bounds bounds = ((Outcome.Unfinished) outcome).bounds();
          stopped += bounds.satisfiable() ? 1 : 0;
          assertTrue(
              bounds.lower().compareTo(truth) <= 0 && truth.compareTo(bounds.upper()) <= 0,
              () -> formula + " " + question + " " + bounds);
        }
      }
    }
    assertTrue(stopped > 100, stopped + " were stopped after their first model");
  }

  @Test
  void anExactlyOneGroupOfKVariablesIsKChoices() {
    Formula formula =
        Formula.of(4, new int[][] {{1, 2, 3}, {-1, -2}, {-1, -3}, {-2, -3}, {1, 2, 3, 4}});
    CountingInstance problem = Translation.of(formula, Question.PLAIN, Budget.unlimited());
    assertEquals(BigInteger.valueOf(6), QuickBounds.of(problem).times(problem.factor()).upper());
  }

  @Test
  void aRelaxationStaysAboveTheTruthAndEndsAtItWhereItCanCountEverything() {
    for (int i = 0; i < 400; i++) {
      Formula formula = i % 2 == 0 ? Instances.groups(random, 12) : Instances.small(random);
      Question question = Instances.nonNegativeQuestion(random, formula.variables());
      Rational truth = TruthTable.answer(formula, question);
      CountingInstance problem = Instances.simplified(formula, question);
      Relaxation relaxation =
          new Relaxation(
              problem, new ComponentCache(new CacheMemory(1 << 20).pool()), Budget.unlimited());
      for (long steps = 10; !relaxation.isFinished(); steps += steps / 2 % 100_000) {
        try {
          relaxation.advance(1, Budget.unlimited().withSteps(steps));
        } catch (BudgetExceeded e) {
          // It must be right wherever it stops.
        }
        Rational upper = problem.scale().apply(relaxation.upper());
        assertTrue(truth.compareTo(upper) <= 0, () -> formula + " " + question);
      }
      if (truth.signum() > 0 && !question.type().isProjected()) {
        assertEquals(
            truth, problem.scale().apply(relaxation.upper()), () -> formula + " " + question);
      }
    }
  }
}
