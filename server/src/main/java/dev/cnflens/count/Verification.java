package dev.cnflens.count;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.budget.BudgetExceeded.Reason;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Numbering;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A second count that shares as little with the first as it can: it takes another way, on shuffled
 * variables and clauses, with a cache and a hash seed of its own. Many formulas suit one way only.
 * So if no other applies, or finishes in reasonable time, the first way may count again.
 *
 * @param way the one that gave the second answer
 */
public record Verification(Engine way, Exact answer) {
  /** The other ways get some seconds, and so many times the first count's steps. */
  private static final int PATIENCE = 10;

  private static final long LEAST_STEPS = 500_000_000;

  /** The search applies to every formula, so it is worth waiting longer for. */
  private static final long LEAST_STEPS_OF_SEARCH = 2_000_000_000;

  /**
   * Counts again.
   *
   * @param first the trace of the first count
   * @throws BudgetExceeded if there is no second answer by the budget's end
   */
  public static Verification of(
      Formula formula,
      Question question,
      CountLog first,
      CountOptions options,
      CacheMemory memory,
      Budget budget) {
    Engine used = first.method().orElse(Engine.SEARCH);
    long least = used == Engine.SEARCH ? LEAST_STEPS : LEAST_STEPS_OF_SEARCH;
    return of(formula, question, used, least + PATIENCE * first.steps(), options, memory, budget);
  }

  /** Gives the ways other than {@code used} so many steps. */
  static Verification of(
      Formula formula,
      Question question,
      Engine used,
      long steps,
      CountOptions options,
      CacheMemory memory,
      Budget budget) {
    int seed = 1 + new Random().nextInt(Integer.MAX_VALUE);
    Random random = new Random(seed);
    IntUnaryOperator renamed = renaming(formula, random);
    Formula.Builder shuffled = new Formula.Builder();
    for (int clause : shuffled(IntStream.range(0, formula.clauseCount()).toArray(), random)) {
      budget.spend(formula.length(clause));
      shuffled.addClause(IntStream.of(formula.literals(clause)).map(renamed).toArray());
    }
    Recount recount =
        new Recount(
            shuffled.build(formula.variables()),
            rename(question.withNeutralHelpers(formula), renamed),
            options.withEngine(Engine.AUTO).withGoal(Goal.EXACT),
            memory);

    Policy anyWay = Policy.STANDARD.with(Knob.HASH_SEED, seed);
    Policy otherWays = anyWay.without(Knob.PUBLISHED_METHODS).without(used.knob());
    recount.remark("verifying without " + used.label() + ", shuffled by the seed " + seed);
    return budget
        .tryFor(steps, trial -> recount.run(otherWays, trial).orElse(null))
        .or(
            () -> {
              recount.remark("no other way has finished; verifying by any way");
              return recount.run(anyWay, budget);
            })
        .orElseThrow(() -> new BudgetExceeded(Reason.MEMORY));
  }

  public boolean agreesWith(Exact first) {
    return answer.value().equals(first.value()) && answer.satisfiable() == first.satisfiable();
  }

  private record Recount(
      Formula formula, Question question, CountOptions options, CacheMemory memory) {

    /** Nothing if none of the policy's ways applies, or has the memory. */
    Optional<Verification> run(Policy policy, Budget budget) {
      CountLog log = new CountLog();
      try (Counter counter = new Counter(memory, policy)) {
        CountOptions logged = options.withTrace(log.andThen(options.trace()));
        Outcome outcome = counter.count(formula, question, logged, budget, bounds -> {});
        if (outcome instanceof Outcome.Unfinished end && end.reason() != Reason.MEMORY) {
          throw new BudgetExceeded(end.reason());
        }
        return outcome instanceof Exact exact
            ? Optional.of(new Verification(log.method().orElseThrow(), exact))
            : Optional.empty();
      }
    }

    void remark(String text) {
      options.trace().accept(new CountEvent.Remark(text));
    }
  }

  /** Maps DIMACS literals. Only the variables in clauses move, since millions may be declared. */
  private static IntUnaryOperator renaming(Formula formula, Random random) {
    int[] used = new Numbering(formula).names();
    int[] images = shuffled(used.clone(), random);
    return literal -> {
      int at = Arrays.binarySearch(used, Math.abs(literal));
      return at < 0 ? literal : Integer.signum(literal) * images[at];
    };
  }

  private static Question rename(Question question, IntUnaryOperator renamed) {
    Map<Integer, Weight> weights = new HashMap<>();
    question.weights().forEach((variable, it) -> weights.put(renamed.applyAsInt(variable), it));
    Set<Integer> shown =
        question.shown().stream().map(renamed::applyAsInt).collect(Collectors.toSet());
    return new Question(
        question.type(), weights, question.defaultWeight(), shown, question.factor());
  }

  private static int[] shuffled(int[] items, Random random) {
    for (int i = 1; i < items.length; i++) {
      int other = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
    return items;
  }
}
