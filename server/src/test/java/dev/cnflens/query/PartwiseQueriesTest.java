package dev.cnflens.query;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Parts;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.testing.RandomBlocks;
import dev.cnflens.testing.TruthTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Small formulas, divided as only large ones are otherwise. */
class PartwiseQueriesTest {
  private static final Budget ALL = Budget.unlimited();

  private final Random random = new Random(23);

  private Formula blocks() {
    return RandomBlocks.formula(10, RandomBlocks.clauses(random, 3, 3));
  }

  private static int[] models(Formula formula, IntPredicate clauses) {
    int[] kept = IntStream.range(0, formula.clauseCount()).filter(clauses).toArray();
    return TruthTable.assignments(formula)
        .filter(a -> Arrays.stream(kept).allMatch(c -> TruthTable.satisfies(formula, c, a)))
        .toArray();
  }

  @Test
  void statesAndTiesAreThoseOfTheWhole() {
    int divided = 0;
    for (int round = 0; round < 300; round++) {
      Formula formula = blocks();
      Parts parts = Parts.of(formula, 1 + random.nextInt(3), ALL);
      divided += parts.count() > 1 ? 1 : 0;
      VariableAnalysis whole = new VariableAnalysis(formula, ALL);
      whole.advance(Long.MAX_VALUE, ALL);
      VariableAnalysis partwise = new VariableAnalysis(parts, variable -> true, ALL);
      int asked = 1 + random.nextInt(10);
      assertEquals(whole.facts().state(asked), partwise.stateOf(asked, ALL));
      partwise.prefer(1 + random.nextInt(10));
      while (!partwise.findStates(20, ALL) || !partwise.advance(20, ALL)) {
        assertTrue(!partwise.facts().isComplete());
      }
      assertTrue(partwise.facts().isComplete());
      for (int variable = 1; variable <= 10; variable++) {
        assertEquals(whole.facts().state(variable), partwise.facts().state(variable));
        assertEquals(whole.facts().same(variable), partwise.facts().same(variable));
      }
    }
    assertTrue(divided > 150, divided + " divided");
  }

  @Test
  void impliedClausesAreThoseOfTheTruthTable() {
    for (int round = 0; round < 150; round++) {
      Formula formula = blocks();
      Parts parts = Parts.of(formula, 1 + random.nextInt(3), ALL);
      int[] models = TruthTable.models(formula);
      BitSet found = new BitSet();
      ImpliedClauses implied = new ImpliedClauses(parts, new BitSet());
      implied.prefer(IntStream.range(formula.clauseCount() / 2, formula.clauseCount()).toArray());
      for (boolean ended = false; !ended; ) {
        ended = implied.advance(20, ALL, it -> found.set(checked(formula, it)));
      }
      for (int c = 0; c < formula.clauseCount(); c++) {
        int clause = c;
        boolean follows =
            models.length > 0 && models(formula, k -> k != clause).length == models.length;
        assertEquals(follows, found.get(clause), formula::toString);
      }
      BitSet removable = ImpliedClauses.removable(parts, new BitSet(), ALL);
      assertEquals(found.isEmpty(), removable.isEmpty());
      assertArrayEquals(models, models(formula, clause -> !removable.get(clause)));
    }
  }

  private static int checked(Formula formula, Implication implication) {
    int[] models = models(formula, c -> Arrays.binarySearch(implication.premises(), c) >= 0);
    assertTrue(
        Arrays.stream(models)
            .allMatch(m -> TruthTable.satisfies(formula, implication.constraint(), m)));
    return implication.constraint();
  }

  @Test
  void aLoopKeepsItsRoundsAndItsHelpers() {
    String text =
        """
        for i in 1..3: a[i] -> a[i + 1]
        atmost(4, b[i] for i in 1..30)
        for i in 1..3: c[i] -> c[i + 1]
        c[2] -> c[4]
        atmost(4, d[i] for i in 1..30)
        !(b[1] & b[2] & b[3] & b[4] & b[5])
        """;
    Formula formula = FormulaReader.read(text, Format.LOGIC).formula();
    Parts parts = Parts.of(formula, 1, ALL);
    assertEquals(4, parts.count());
    StringBuilder found = new StringBuilder();
    new ImpliedClauses(parts, new BitSet())
        .advance(
            Long.MAX_VALUE,
            ALL,
            it -> found.append(it.constraint()).append(Arrays.toString(it.premises())));
    assertEquals("5[3]3[5, 6]", found.toString());
  }

  @Test
  void aCoreAndAnExplanationCostTheirNeighbourhood() {
    Formula.Builder chain = new Formula.Builder();
    Formula.Builder blocks = new Formula.Builder();
    for (int v = 1; v < 30_000; v += 3) {
      for (Formula.Builder builder : new Formula.Builder[] {chain, blocks}) {
        builder.addClause(v, v + 1, v + 2).addClause(v, v + 1, -v - 2);
        builder.addClause(v, -v - 1, v + 2).addClause(v, -v - 1, -v - 2);
      }
      chain.addClause(v + 1, v + 2, v + 4);
    }
    assertArrayEquals(
        new int[] {20_000, 20_001, 20_002, 20_003, 40_000},
        MinimalCore.find(blocks.addClause(-15_001).build(0), ALL).orElseThrow());
    Explainer explainer = new Explainer(chain.build(0), new BitSet(), ALL);
    Budget few = Budget.unlimited().withSteps(5_000_000);
    for (int block = 0; block < 500; block++) {
      assertArrayEquals(
          IntStream.range(5 * block, 5 * block + 4).toArray(),
          explainer.forcing(3 * block + 1, few));
    }
  }
}
