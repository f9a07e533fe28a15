package dev.cnflens.count.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.Counters;
import dev.cnflens.count.Instances;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.query.Witness;
import dev.cnflens.testing.ChiSquare;
import dev.cnflens.testing.D4Circuit;
import dev.cnflens.testing.RandomQuestions;
import dev.cnflens.testing.ShownModels;
import dev.cnflens.testing.TruthTable;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ModelSpaceTest {
  private static final Question WEIGHTED =
      new Question(Question.Type.WMC, Map.of(), Weight.ONE, Set.of());

  private final Budget budget = Budget.unlimited();

  /** Where a model space takes its figures from. */
  private enum Source {
    CIRCUIT,
    CIRCUIT_AFTER_ELIMINATION,
    COUNTS
  }

  @Property(tries = 600, seed = "1")
  void figuresAgreeWithTheTruthTableUnderAssumptionsAndEdits(@ForAll long seed) {
    Random random = new Random(seed);
    Counter counter =
        switch (random.nextInt(4)) {
          case 0 -> Counters.standard();
          case 1 -> Counters.eliminating();
          default -> Counters.erratic(random);
        };
    Formula formula = Instances.small(random);
    Question question = question(random, formula);
    for (int round = 0; round < 4 && formula.variables() > 0; round++) {
      int[] assumptions = RandomQuestions.assumptions(random, formula.variables());
      ModelSpace space = counter.modelSpace(formula, question, assumptions, budget);
      space = random.nextInt(10) == 0 ? withoutCircuit(space) : space;
      assertFigures(formula.withUnits(assumptions), question, space);
      formula = random.nextInt(3) == 0 ? Instances.edited(formula, random, 11) : formula;
    }
  }

  @Test
  void samplesFollowTheWeightsWhateverTheSpaceIsMadeOf() {
    Random random = new Random(2);
    List<Source> sources = new ArrayList<>();
    for (int round = 0; round < 300; round++) {
      Formula document = RandomQuestions.formula(random, 8);
      Question question = RandomQuestions.any(random, document.variables(), 0);
      int[] assumptions =
          document.variables() == 0
              ? new int[0]
              : RandomQuestions.assumptions(random, document.variables());
      Formula formula = document.withUnits(assumptions);
      Counter counter = random.nextBoolean() ? Counters.erratic(random) : Counters.eliminating();
      ModelSpace space = counter.modelSpace(document, question, assumptions, budget);
      space = round % 12 == 0 ? withoutCircuit(space) : space;
      if (space.isDistribution()) {
        sources.add(source(space, ShownModels.shown(formula, question)));
        ModelSpaceReader reader = new ModelSpaceReader(space);
        int[] samples =
            IntStream.generate(() -> ShownModels.assignment(reader.sample(random, budget)))
                .limit(500)
                .toArray();
        ChiSquare.assertDrawnByWeight(formula, question, samples);
      }
    }
    for (Source source : Source.values()) {
      assertTrue(Collections.frequency(sources, source) >= 5, () -> "too few from " + source);
    }
  }

  @Property(tries = 500, seed = "3")
  void aWrittenCircuitIsDecomposableDeterministicAndEquivalent(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Formula formula = Instances.small(random);
    StringWriter text = new StringWriter();
    Counters.erratic(random).writeCircuit(formula, text, budget);
    D4Circuit.assertCompiles(formula, text.toString());
  }

  @Test
  void anUnusedVariableWhoseWeightsCancelStillHasItsPart() {
    Formula formula = Formula.of(3, new int[] {1}, new int[] {1, 2});
    Weight cancelling = new Weight(Rational.of(2), Rational.of(-2));
    Question question = WEIGHTED.withWeights(Map.of(3, cancelling), Weight.ONE);
    Counter counter = Counters.standard();
    for (int[] assumptions : new int[][] {{}, {3}, {-3, 2}, {-1}, {-1, 3}}) {
      ModelSpace space = counter.modelSpace(formula, question, assumptions, budget);
      assertFigures(formula.withUnits(assumptions), question, space);
    }
  }

  @Test
  void countsStandInForACircuitThatDoesNotFitInMemory() {
    Formula formula = Instances.threeSat(new Random(4), 40, 2);
    ModelSpace compiled = Counters.standard().modelSpace(formula, Question.PLAIN, budget);
    Budget tight =
        Budget.unlimited().withMemory(compiled.compiled().orElseThrow().circuitBytes() / 4);
    ModelSpace counted = Counters.eliminating().modelSpace(formula, Question.PLAIN, tight);
    assertTrue(counted.compiled().isEmpty());
    assertEquals(compiled.total(), counted.total());
    assertEquals(compiled.whenTrue(7, budget), counted.whenTrue(7, tight));
    BitSet sample = new ModelSpaceReader(counted).sample(new Random(1), tight);
    int[] literals = IntStream.rangeClosed(1, 40).map(v -> sample.get(v) ? v : -v).toArray();
    assertTrue(Witness.find(formula.withUnits(literals), budget).isPresent());
  }

  @Test
  void aChangedAssumptionTakesNoSearch() {
    Formula formula = Instances.threeSat(new Random(4), 50, 2);
    Counter counter = Counters.standard();
    Budget compiling = Budget.unlimited();
    counter.modelSpace(formula, Question.PLAIN, compiling);
    Budget assuming = Budget.unlimited();
    counter.modelSpace(formula, Question.PLAIN, new int[] {7, -9}, assuming);
    assertTrue(
        5 * assuming.spent() < compiling.spent(), assuming.spent() + " of " + compiling.spent());
  }

  private static Question question(Random random, Formula formula) {
    Question question = Instances.question(random, formula.variables());
    return random.nextInt(4) == 0 ? question.withFactor(Rational.of(random.nextInt(4))) : question;
  }

  private static ModelSpace withoutCircuit(ModelSpace space) {
    return new ModelSpace(space.origin(), space.subject(), space.total(), null);
  }

  private static Source source(ModelSpace space, int[] shown) {
    if (space.compiled().isEmpty()) {
      return Source.COUNTS;
    }
    return IntStream.of(shown).allMatch(space::isInCircuit)
        ? Source.CIRCUIT
        : Source.CIRCUIT_AFTER_ELIMINATION;
  }

  private void assertFigures(Formula formula, Question question, ModelSpace space) {
    Rational total = TruthTable.answer(formula, question);
    assertEquals(total, space.total());
    ModelSpaceReader reader = new ModelSpaceReader(space);
    for (int variable : ShownModels.shown(formula, question)) {
      Rational part = TruthTable.answer(formula.withUnits(variable), question);
      assertEquals(part, space.whenTrue(variable, budget));
      assertEquals(part, reader.whenTrue(variable, budget));
      if (space.isDistribution()) {
        assertEquals(ChiSquare.real(part.divide(total)), reader.share(variable, budget), 1e-12);
      }
    }
  }
}
