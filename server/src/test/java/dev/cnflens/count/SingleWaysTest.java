package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.contraction.TableContraction;
import dev.cnflens.count.enumerate.Enumerator;
import dev.cnflens.count.order.Ranking;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.NotApplicable;
import dev.cnflens.count.problem.ResumableCount;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Contraction and enumeration alone, stopped and split at random, so that no search can answer in
 * its place.
 */
class SingleWaysTest {
  private final Random random = new Random(1);
  private boolean hasModel;

  @Test
  void tablesAgreeWithTheTruthTable() {
    assertAgreesWithTheTruthTable(problem -> tables(problem, 128L << random.nextInt(12)));
  }

  @Test
  void enumerationAgreesWithTheTruthTable() {
    assertAgreesWithTheTruthTable(
        problem -> Enumerator.of(problem, random.nextInt(500), Budget.unlimited()));
  }

  /** These need several moduli, annealing, and joins of many blocks. */
  @Test
  void tablesAgreeWithTheSearchOnLargerFormulas() {
    for (int i = 0; i < 12; i++) {
      Formula formula =
          i % 2 == 0 ? Instances.circuit(random, 70) : Instances.threeSat(random, 36, 1.2);
      Question question = Instances.question(random, formula.variables());
      question =
          new Question(
              Question.Type.WMC, question.weights(), question.defaultWeight(), question.shown());
      CountingInstance problem = instance(formula, question);
      assertEquals(
          Counters.exact(Counters.using(List.of()), formula, question, 1).value(),
          problem.scale().apply(run(tables(problem, 1 << 20), 100_000)));
    }
  }

  /** The counts lie on both sides of 2^53, where floating point ceases to be exact. */
  @Test
  void tablesCountPathsOfEveryLengthExactly() {
    BigInteger shorter = BigInteger.TWO;
    BigInteger fibonacci = BigInteger.valueOf(3);
    Formula.Builder path = new Formula.Builder();
    for (int n = 2; n <= 200; n++) {
      Formula formula = path.addClause(n - 1, n).build(n);
      CountingInstance problem = Translation.of(formula, Question.PLAIN, Budget.unlimited());
      assertEquals(fibonacci, run(tables(problem, 1 << 20), 100_000), "n = " + n);
      fibonacci = fibonacci.add(shorter);
      shorter = fibonacci.subtract(shorter);
    }
  }

  /** With little memory the tables are sliced, and the slices can go to other threads. */
  @Test
  void slicedTablesGiveWhatWholeOnesGive() {
    CountingInstance problem =
        Translation.of(Instances.threeSat(random, 30, 2), Question.PLAIN, Budget.unlimited());
    ResumableCount whole = tables(problem, 1 << 30);
    ResumableCount sliced = tables(problem, 1 << 14);
    assertTrue(sliced.bytes() < whole.bytes() / 8, sliced.bytes() + " of " + whole.bytes());
    assertEquals(run(whole, 100_000), run(sliced, 100_000));
  }

  /** A double ends at 2^1024. These counts lie on both sides of that, and so do their bounds. */
  @ParameterizedTest
  @ValueSource(ints = {1022, 1023, 1024, 1470, 1480, 3000})
  void tablesCountBeyondTheRangeOfDoubles(int n) {
    BigInteger shorter = BigInteger.ONE;
    BigInteger fibonacci = BigInteger.TWO;
    Formula.Builder path = new Formula.Builder();
    for (int variable = 2; variable <= n; variable++) {
      path.addClause(variable - 1, variable);
      fibonacci = fibonacci.add(shorter);
      shorter = fibonacci.subtract(shorter);
    }
    CountingInstance problem = Translation.of(path.build(n), Question.PLAIN, Budget.unlimited());
    assertEquals(fibonacci, run(tables(problem, 1 << 20), 100_000));
  }

  private void assertAgreesWithTheTruthTable(Function<CountingInstance, ResumableCount> strategy) {
    int counted = 0;
    for (int i = 0; i < 2000; i++) {
      Formula formula = i % 4 == 0 ? Instances.mostlyBinary(random) : Instances.small(random);
      Question question = Instances.question(random, formula.variables());
      CountingInstance problem = instance(formula, question);
      ResumableCount count;
      try {
        count = strategy.apply(problem);
      } catch (NotApplicable e) {
        continue;
      }
      counted++;
      assertEquals(
          TruthTable.answer(formula, question),
          problem.scale().apply(run(count, 2000)),
          () -> formula + " " + question);
      assertEquals(TruthTable.models(formula).length > 0, hasModel, formula::toString);
    }
    assertTrue(counted > 500, counted + " counted");
  }

  private CountingInstance instance(Formula formula, Question question) {
    Budget budget = Budget.unlimited();
    List<Technique> round =
        random.nextBoolean() ? List.of() : List.of(Technique.INDEPENDENT_SUPPORT);
    return Simplifier.simplify(Translation.of(formula, question, budget), round, 100_000, budget);
  }

  private static ResumableCount tables(CountingInstance problem, long memoryBytes) {
    Budget budget = Budget.unlimited().withMemory(memoryBytes);
    return TableContraction.of(problem, Ranking.of(problem, 3, 200_000, budget), budget);
  }

  private BigInteger run(ResumableCount whole, int mostSteps) {
    List<ResumableCount> parts = new ArrayList<>(List.of(whole));
    BigInteger sum = BigInteger.ZERO;
    hasModel = false;
    while (!parts.isEmpty()) {
      ResumableCount part = parts.get(random.nextInt(parts.size()));
      Optional<BigInteger> count;
      try {
        Budget budget = Budget.unlimited().withSteps(random.nextInt(mostSteps));
        count = part.advance(1 + random.nextInt(mostSteps / 10), budget);
      } catch (BudgetExceeded e) {
        count = Optional.empty();
      }
      hasModel |= part.hasModel();
      if (count.isPresent()) {
        sum = sum.add(count.get());
        parts.remove(part);
      } else if (parts.size() < 8 && random.nextInt(3) == 0) {
        Optional.ofNullable(part.split()).ifPresent(parts::add);
      }
    }
    return sum;
  }
}
