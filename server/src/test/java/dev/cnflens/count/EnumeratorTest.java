package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.enumerate.Enumerator;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EnumeratorTest {
  @Property(tries = 10, seed = "2")
  void formulasOfSeveralWordsGiveWhatTheSearchGives(@ForAll long seed) {
    Formula formula = Instances.threeSat(new Random(seed), 66 + (int) (seed & 31), 4);
    assertEquals(
        Counters.exact(Counters.standard(), formula, Question.PLAIN, 1).models(),
        enumerator(formula).advance(Integer.MAX_VALUE, Budget.unlimited()).orElseThrow());
  }

  @Test
  void nineQueensTakeAboutTheEstimatedSteps() {
    ResumableCount enumerator = enumerator(Instances.queens(9));
    long estimate = enumerator.remainingSteps();
    Budget budget = Budget.unlimited();
    assertTrue(enumerator.advance(estimate / 3, budget).isEmpty());
    long corrected = budget.spent() + enumerator.remainingSteps();
    assertEquals(Optional.of(BigInteger.valueOf(352)), enumerator.advance(10 * estimate, budget));
    for (long steps : new long[] {estimate, corrected}) {
      double ratio = (double) steps / (double) budget.spent();
      assertTrue(ratio > 0.5 && ratio < 2, "estimated " + steps + " for " + budget.spent());
    }
  }

  private static ResumableCount enumerator(Formula formula) {
    Budget budget = Budget.unlimited();
    return Enumerator.of(Translation.of(formula, Question.PLAIN, budget), 100_000, budget);
  }
}
