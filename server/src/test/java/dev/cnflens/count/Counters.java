package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.plan.Plan;
import dev.cnflens.count.plan.Preparation;
import dev.cnflens.count.plan.Strategy;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Counters whose plans make small formulas take the paths that only hard ones take otherwise. */
final class Counters {
  private Counters() {}

  static Counter standard() {
    return new Counter(new CacheMemory(1 << 24));
  }

  /**
   * Several strategies with any techniques, turns of a few steps, and often no cache to speak of.
   */
  static Counter erratic(Random random) {
    List<Strategy> strategies = new ArrayList<>();
    for (int i = random.nextInt(2); i >= 0; i--) {
      strategies.add(strategy(random, random.nextInt(300)));
    }
    strategies.add(strategy(random, Long.MAX_VALUE));
    strategies.add(strategy(random, Long.MAX_VALUE));
    Plan plan =
        new Plan(
            List.of(preparation(random), preparation(random)),
            strategies,
            1 + random.nextInt(random.nextBoolean() ? 100 : 10_000));
    return new Counter(new CacheMemory(random.nextBoolean() ? 0 : 1 << 24), plan);
  }

  static Counter using(List<Technique> techniques) {
    Preparation preparation = new Preparation(techniques, 1_000_000, 3);
    Strategy only = new Strategy(1, Plan.STRICT_ORDER, 0, Long.MAX_VALUE);
    return new Counter(
        new CacheMemory(1 << 24), new Plan(List.of(preparation), List.of(only), 1_000_000));
  }

  static Outcome count(
      Counter counter, Formula formula, Question question, int threads, Budget budget) {
    return counter.count(
        formula, question, new CountOptions(Engine.SEARCH, threads), budget, bounds -> {});
  }

  static Outcome.Exact exact(Counter counter, Formula formula, Question question, int threads) {
    return assertInstanceOf(
        Outcome.Exact.class, count(counter, formula, question, threads, Budget.unlimited()));
  }

  private static Strategy strategy(Random random, long stamina) {
    double orderWeight = random.nextBoolean() ? 0 : Plan.STRICT_ORDER;
    return new Strategy(random.nextInt(3), orderWeight, random.nextInt(500), stamina);
  }

  private static Preparation preparation(Random random) {
    List<Technique> techniques = new ArrayList<>(List.of(Technique.values()));
    Collections.shuffle(techniques, random);
    return new Preparation(
        techniques.subList(0, random.nextInt(techniques.size() + 1)),
        random.nextBoolean() ? random.nextInt(5000) : 200_000,
        random.nextInt(5));
  }
}
