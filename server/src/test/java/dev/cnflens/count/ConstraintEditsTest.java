package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.testing.RandomConstraints;
import dev.cnflens.testing.TruthTable;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** One counter follows a file whose edits add, delete and renumber helpers. */
final class ConstraintEditsTest {
  private static final CountOptions OPTIONS = new CountOptions(Engine.AUTO, 1);
  private static final Budget ALL = Budget.unlimited();

  @Test
  void twoBoundsOnOneLongSumGetTheirShares() {
    String sum = ", a[i] for i in 1..100)\n";
    Formula formula = Snapshot.ofFile("atmost(50" + sum + "atleast(50" + sum, "a.logic").formula();
    Budget budget = Budget.unlimited().withSteps(40_000_000);
    try (Counter counter = Counters.standard()) {
      ModelSpace space = counter.modelSpace(formula, Question.PLAIN, budget);
      assertEquals(0.5, new ModelSpaceReader(space).share(7, budget), 1e-9);
    }
  }

  @Property(tries = 60, seed = "1")
  void everyVersionGetsItsAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    RandomConstraints file = RandomConstraints.of(random).asking(random);
    try (Counter counter = Counters.standard()) {
      for (int version = 0; version < 6; version++, file = file.edited(random)) {
        ParseResult reading = file.read().reading();
        Formula formula = reading.formula();
        Question asked = reading.question().orElseThrow();
        assertEquals(
            file.answer(),
            ((Outcome.Exact) counter.count(formula, asked, OPTIONS, ALL, b -> {})).value(),
            file.text());
        Outcome plain = counter.count(formula, Question.PLAIN, OPTIONS, ALL, b -> {});
        assertEquals(file.models().count(), ((Outcome.Exact) plain).models().longValueExact());
        if (random.nextBoolean()) {
          int assumed = -1 - random.nextInt(file.variables());
          assertEquals(
              TruthTable.answer(
                  file.variables(),
                  file.models().filter(a -> TruthTable.isTrue(assumed, a)),
                  Question.PLAIN),
              counter.modelSpace(formula, Question.PLAIN, new int[] {assumed}, ALL).total());
        }
      }
    }
  }

  @Property(tries = 60, seed = "1")
  void boundsHoldTheAnswerAndStayWithinTheOwnVariables(@ForAll long seed) {
    Random random = new Random(seed);
    RandomConstraints file = RandomConstraints.of(random).asking(random);
    Formula formula = file.read().formula();
    Question question = file.question();
    Budget few = Budget.unlimited().withSteps(1L << random.nextInt(17));
    try (Counter counter = Counters.standard()) {
      if (counter.count(formula, question, OPTIONS, few, b -> {})
          instanceof Outcome.Unfinished cut) {
        Bounds bounds = cut.bounds();
        assertTrue(bounds.lower().compareTo(file.answer()) <= 0, file.text());
        assertTrue(bounds.upper().compareTo(file.answer()) >= 0, file.text());
        assertTrue(
            bounds.upper().compareTo(Bounds.trivial(Formula.of(file.variables()), question).upper())
                <= 0);
      }
    }
  }
}
