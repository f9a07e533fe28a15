package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PureLiteralsTest {
  /** Beyond a truth table, so that learned clauses meet the pure literals. */
  @Test
  void theyChangeNoProjectedCountAndSaveSteps() {
    Random random = new Random(1);
    Budget with = Budget.unlimited();
    Budget without = Budget.unlimited();
    Policy oneSearch =
        Policy.STANDARD
            .without(Knob.LISTING)
            .without(Knob.STAGE_1)
            .without(Knob.STAGE_2)
            .without(Knob.STAGE_3);
    for (int i = 0; i < 60; i++) {
      Formula formula = Instances.threeSat(random, 45, 1.5 + 2.5 * random.nextDouble());
      Set<Integer> shown =
          IntStream.rangeClosed(1, 8 + random.nextInt(8)).boxed().collect(Collectors.toSet());
      Question question = new Question(Question.Type.PMC, Map.of(), Weight.ONE, shown);
      assertEquals(
          Counters.count(
              counter(oneSearch.without(Knob.PURE_LITERALS)), formula, question, 1, without),
          Counters.count(counter(oneSearch), formula, question, 1, with));
    }
    assertTrue(
        with.spent() < 0.8 * (double) without.spent(),
        with.spent() + " against " + without.spent());
  }

  private static Counter counter(Policy policy) {
    return new Counter(new CacheMemory(1 << 24), policy);
  }
}
