package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which way counts: one that is chosen, the one that wins, and another one to verify it. */
class EngineTest {
  private final Random random = new Random(1);
  private CountLog log = new CountLog();

  @ParameterizedTest
  @EnumSource(names = {"SEARCH", "CONTRACTION", "ENUMERATION", "LISTING"})
  void eachWayCountsAlone(Engine way) {
    for (int i = 0; i < 300; i++) {
      Formula formula = Instances.small(random);
      Question question = Instances.question(random, formula.variables());
      Outcome outcome = count(formula, question, way, Budget.unlimited());
      if (outcome instanceof Outcome.Refused refused) {
        assertTrue(way == Engine.CONTRACTION && question.type().isProjected(), refused.cause());
      } else {
        assertEquals(TruthTable.answer(formula, question), ((Exact) outcome).value());
        assertEquals(Optional.of(way), log.method());
      }
      log.events(CountEvent.AttemptBegan.class).forEach(began -> assertEquals(way, began.way()));
    }
  }

  @Test
  void aWayThatDoesNotApplySaysWhy() {
    Formula wide = Instances.threeSat(random, 2200, 3);
    Outcome outcome = count(wide, Question.PLAIN, Engine.ENUMERATION, Budget.unlimited());
    assertTrue(assertInstanceOf(Outcome.Refused.class, outcome).cause().contains("2,048"));
  }

  @Test
  void eachWayWinsOnItsKindOfFormula() {
    assertWins(Engine.SEARCH, Instances.guardedBlocks(random, 5));
    assertWins(Engine.CONTRACTION, grid(14));
    assertWins(Engine.ENUMERATION, Instances.queens(11));
  }

  @Test
  void listingGivesWayWhereThereAreManyModels() {
    Formula formula = Instances.threeSat(random, 40, 1);
    Outcome outcome = count(formula, Question.PLAIN, Engine.LISTING, Budget.unlimited());
    assertTrue(
        assertInstanceOf(Outcome.Refused.class, outcome).cause().contains("too many models"));
  }

  @Test
  void anAttemptThatLacksMemoryIsDroppedAndALaterStageCounts() {
    Formula.Builder gates = new Formula.Builder().addClause(1, 2);
    for (int gate = 3; gate <= 2000; gate++) {
      gates.addClause(-gate, 1).addClause(-gate, 2).addClause(gate, -1, -2);
    }
    Budget little = Budget.unlimited().withMemory(100_000);
    assertEquals(
        Exact.of(BigInteger.valueOf(3)),
        count(gates.build(0), Question.PLAIN, Engine.AUTO, little));
    CountEvent.AttemptEnded first = log.events(CountEvent.AttemptEnded.class).get(0);
    assertEquals(
        List.of(0, CountEvent.Ending.OUT_OF_MEMORY), List.of(first.stage(), first.ending()));
  }

  @Test
  void aCountWhoseAttemptsAllLackMemoryGoesOnWithMore() {
    Formula formula = Instances.queens(6);
    Counter counter = Counters.standard();
    Outcome outcome =
        Counters.count(counter, formula, Question.PLAIN, 2, Budget.unlimited().withMemory(1));
    assertEquals(
        BudgetExceeded.Reason.MEMORY, assertInstanceOf(Outcome.Unfinished.class, outcome).reason());
    assertEquals(4, Counters.exact(counter, formula, Question.PLAIN, 1).models().intValue());
  }

  @Test
  void verificationTakesAnotherWayAndNoticesAWrongAnswer() {
    for (int i = 0; i < 200; i++) {
      Formula formula = Instances.small(random);
      Question question = Instances.question(random, formula.variables());
      Exact first = (Exact) count(formula, question, Engine.AUTO, Budget.unlimited());
      Verification second = verify(formula, question);
      assertNotEquals(log.method(), Optional.of(second.way()));
      assertTrue(second.agreesWith(first), () -> formula + " " + question);
      assertFalse(second.agreesWith(Exact.of(BigInteger.valueOf(1_000_003))));
    }
  }

  @Test
  void verificationTakesTheSameWayWhereNoOtherFinishes() {
    Formula formula = Instances.queens(6);
    CountOptions options = new CountOptions(Engine.AUTO, 1);
    assertEquals(
        new Verification(Engine.SEARCH, Exact.of(BigInteger.valueOf(4))),
        Verification.of(
            formula,
            Question.PLAIN,
            Engine.SEARCH,
            10,
            options,
            new CacheMemory(1 << 24),
            Budget.unlimited()));
  }

  /** Independent sets of a square grid, whose width is its side. */
  private static Formula grid(int side) {
    Formula.Builder grid = new Formula.Builder();
    for (int cell = 1; cell <= side * side; cell++) {
      if (cell % side != 0) {
        grid.addClause(-cell, -(cell + 1));
      }
      if (cell > side) {
        grid.addClause(-cell, -(cell - side));
      }
    }
    return grid.build(0);
  }

  private void assertWins(Engine way, Formula formula) {
    count(formula, Question.PLAIN, Engine.AUTO, Budget.unlimited());
    assertEquals(Optional.of(way), log.method());
  }

  private Verification verify(Formula formula, Question question) {
    CountOptions options = new CountOptions(Engine.AUTO, 1);
    return Verification.of(
        formula, question, log, options, new CacheMemory(1 << 24), Budget.unlimited());
  }

  private Outcome count(Formula formula, Question question, Engine engine, Budget budget) {
    log = new CountLog();
    CountOptions options = new CountOptions(engine, 1).withTrace(log);
    return Counters.standard().count(formula, question, options, budget, bounds -> {});
  }
}
