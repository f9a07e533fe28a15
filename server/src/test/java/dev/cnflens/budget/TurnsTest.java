package dev.cnflens.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.BudgetExceeded.Reason;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final Turns<String> turns = new Turns<>();

  @Test
  void stepsFollowTheSharesEvenForOneThatJoinsLate() {
    Runner slow = add(new Runner("slow", 1, 100_000));
    assertStops(Reason.STEPS, Budget.unlimited().withSteps(500));
    add(new Runner("quick", 4, 4000));
    assertEquals("quick", turns.run(Budget.unlimited()));
    assertEquals(1000, (double) turns.steps(slow), 20);
  }

  @Test
  void aShareOfZeroWaitsUntilNothingElseCanRun() {
    Runner waiting = add(new Runner("waiting", 0, 100));
    Runner other = add(new Runner("other", 1, 1000));
    assertEquals("other", turns.run(Budget.unlimited()));
    assertEquals(0, turns.steps(waiting));
    turns.remove(other);
    assertEquals("waiting", turns.run(Budget.unlimited()));
  }

  @Test
  void runningOutOfMemoryDropsOnlyThatContender() {
    turns.add(
        budget -> {
          throw new OutOfMemoryError();
        });
    turns.add(
        budget -> {
          throw new BudgetExceeded(Reason.MEMORY);
        });
    Runner last = add(new Runner("frugal", 1, 100));
    assertEquals("frugal", turns.run(Budget.unlimited()));
    turns.remove(last);
    assertStops(Reason.MEMORY, Budget.unlimited());
  }

  @Test
  void aTrialEndsQuietlyOnlyByItsOwnSteps() {
    add(new Runner("done", 1, 1000));
    Budget budget = Budget.unlimited().withSteps(500);
    assertEquals(Optional.empty(), budget.tryFor(100, turns::run));
    assertTrue(budget.spent() > 100);
    assertThrows(BudgetExceeded.class, () -> budget.tryFor(600, turns::run));
    assertEquals(Optional.of("done"), Budget.unlimited().tryFor(600, turns::run));
  }

  private void assertStops(Reason reason, Budget budget) {
    assertEquals(reason, assertThrows(BudgetExceeded.class, () -> turns.run(budget)).reason());
  }

  private Runner add(Runner runner) {
    turns.add(runner);
    return runner;
  }

  /** Needs so many steps, and takes ten at a time. */
  private static final class Runner implements Turns.Contender<String> {
    private final String name;
    private final double share;
    private long left;

    Runner(String name, double share, long steps) {
      this.name = name;
      this.share = share;
      left = steps;
    }

    @Override
    public Optional<String> takeTurn(Budget budget) {
      budget.spend(10);
      left -= 10;
      return left <= 0 ? Optional.of(name) : Optional.empty();
    }

    @Override
    public double share() {
      return share;
    }
  }
}
