package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.plan.Plan;
import dev.cnflens.count.plan.Preparation;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Counters whose plans make small formulas take the paths that only hard ones take otherwise. */
public final class Counters {
  private Counters() {}

  public static Counter standard() {
    return new Counter(new CacheMemory(1 << 24));
  }

  /**
   * Up to four stages with any techniques, turns of a few steps, and often no cache to speak of.
   */
  public static Counter erratic(Random random) {
    List<Preparation> preparations =
        Stream.generate(() -> preparation(random)).limit(random.nextInt(4)).toList();
    Policy policy =
        Policy.STANDARD
            .with(Knob.TURN, 1 + random.nextInt(random.nextBoolean() ? 100 : 10_000))
            .with(Knob.CONTRACTION, random.nextInt(2))
            .with(Knob.ENUMERATION, random.nextInt(2))
            .with(Knob.LISTING, random.nextInt(2));
    Plan plan = new Plan(preparation(random), preparations, policy);
    return new Counter(new CacheMemory(random.nextBoolean() ? 0 : 1 << 24), plan);
  }

  /** Eliminates at once, and takes turns so short that the smallest formula is compiled first. */
  public static Counter eliminating() {
    Preparation elimination = new Preparation(0, List.of(Technique.WIDE_ELIMINATION), 1_000_000, 1);
    Plan plan = new Plan(new Preparation(0, List.of(), 0, 1), List.of(elimination), 1);
    return new Counter(new CacheMemory(1 << 24), plan);
  }

  /** One search, after these techniques and no others. */
  public static Counter using(List<Technique> techniques) {
    Plan plan = new Plan(new Preparation(0, techniques, 1_000_000, 3), List.of(), 1_000_000);
    return new Counter(new CacheMemory(1 << 24), plan);
  }

  public static Outcome count(
      Counter counter, Formula formula, Question question, int threads, Budget budget) {
    return counter.count(
        formula, question, new CountOptions(Engine.AUTO, threads), budget, bounds -> {});
  }

  public static Outcome.Exact exact(
      Counter counter, Formula formula, Question question, int threads) {
    return assertInstanceOf(
        Outcome.Exact.class, count(counter, formula, question, threads, Budget.unlimited()));
  }

  private static Preparation preparation(Random random) {
    List<Technique> techniques = new ArrayList<>(List.of(Technique.values()));
    Collections.shuffle(techniques, random);
    return new Preparation(
        random.nextBoolean() ? 0 : random.nextInt(2000),
        techniques.subList(0, random.nextInt(techniques.size() + 1)),
        random.nextBoolean() ? random.nextInt(5000) : 200_000,
        random.nextInt(5));
  }
}
