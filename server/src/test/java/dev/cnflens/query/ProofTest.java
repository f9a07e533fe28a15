package dev.cnflens.query;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProofTest {
  @Property(tries = 1500, seed = "1")
  void aFormulaHasAModelOrAMinimalCore(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = RandomFormulas.messy(random, 7);
    while (random.nextBoolean()) {
      Formula more = RandomFormulas.messy(random, 7);
      formula = builder(formula, all(formula)).addClauses(more, 0, more.clauseCount()).build(0);
    }
    Optional<BitSet> model = Witness.find(formula, Budget.unlimited());
    Optional<int[]> core = MinimalCore.find(formula, Budget.unlimited());
    assertEquals(model.isPresent(), core.isEmpty());
    if (model.isPresent()) {
      assertTrue(TruthTable.satisfies(formula, model.get().stream().map(v -> 1 << (v - 1)).sum()));
      return;
    }
    assertEquals(0, models(formula, core.get()).length);
    for (int clause : core.get()) {
      assertTrue(models(formula, without(core.get(), clause)).length > 0);
    }
  }

  @Property(tries = 1500, seed = "2")
  void impliedClausesComeWithMinimalPremises(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = RandomFormulas.messy(random, 7);
    BitSet ignored = new BitSet();
    IntStream.of(all(formula)).filter(c -> formula.clause(c).isTautology()).forEach(ignored::set);
    int[] kept = IntStream.of(all(formula)).filter(c -> !ignored.get(c)).toArray();
    List<Implication> found = new ArrayList<>();
    ImpliedClauses.find(formula, ignored, Budget.unlimited(), found::add);

    boolean satisfiable = TruthTable.models(formula).length > 0;
    assertArrayEquals(
        IntStream.of(kept)
            .filter(c -> satisfiable && implies(formula, without(kept, c), c))
            .toArray(),
        found.stream().mapToInt(Implication::constraint).sorted().toArray());
    for (Implication implication : found) {
      int[] premises = implication.premises();
      assertTrue(
          implies(formula, without(premises, implication.constraint()), implication.constraint()));
      for (int premise : premises) {
        assertFalse(implies(formula, without(premises, premise), implication.constraint()));
      }
    }

    BitSet removable = ImpliedClauses.removable(formula, ignored, Budget.unlimited());
    int[] left = IntStream.of(kept).filter(c -> !removable.get(c)).toArray();
    assertArrayEquals(TruthTable.models(formula), models(formula, left));
    assertTrue(
        IntStream.of(left).noneMatch(c -> satisfiable && implies(formula, without(left, c), c)));
  }

  @Test
  void ofTwoClausesThatImplyEachOtherAcrossBatchesOneStays() {
    Formula.Builder builder =
        new Formula.Builder().addClause(1, 3).addClause(-1, 2).addClause(1, -2);
    IntStream.range(10, 1000).forEach(variable -> builder.addClause(variable, variable + 1));
    Formula formula = builder.addClause(2, 3).build(0);
    List<Integer> implied = new ArrayList<>();
    ImpliedClauses.find(
        formula, new BitSet(), Budget.unlimited(), found -> implied.add(found.constraint()));
    assertEquals(List.of(0, formula.clauseCount() - 1), implied);
    assertEquals(
        1, ImpliedClauses.removable(formula, new BitSet(), Budget.unlimited()).cardinality());
  }

  private static boolean implies(Formula formula, int[] premises, int clause) {
    return IntStream.of(models(formula, premises))
        .allMatch(m -> TruthTable.satisfies(formula, clause, m));
  }

  private static int[] models(Formula formula, int[] clauses) {
    return TruthTable.models(builder(formula, clauses).build(formula.variables()));
  }

  private static Formula.Builder builder(Formula formula, int[] clauses) {
    Formula.Builder builder = new Formula.Builder();
    IntStream.of(clauses).forEach(clause -> builder.addClause(formula.literals(clause)));
    return builder;
  }

  private static int[] all(Formula formula) {
    return IntStream.range(0, formula.clauseCount()).toArray();
  }

  private static int[] without(int[] clauses, int clause) {
    return IntStream.of(clauses).filter(other -> other != clause).toArray();
  }
}
