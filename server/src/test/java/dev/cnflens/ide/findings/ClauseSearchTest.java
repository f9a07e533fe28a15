package dev.cnflens.ide.findings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.write.FormulaWriter;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClauseSearchTest {
  private static final int FORMULAS = 300;
  private final Random random = new Random(1);

  @Test
  void aSearchThatIsOftenInterruptedEndsWithTheTruthTablesResults() {
    for (int i = 0; i < FORMULAS; i++) {
      Snapshot snapshot = snapshot(RandomFormulas.messy(random, 7));
      Proven proven = Proven.NOTHING;
      for (long steps = 20; !proven.isComplete(); steps += steps / 4) {
        proven =
            search(snapshot, proven, Span.at(0)).searchAll(Budget.unlimited().withSteps(steps));
        assertEquals(proven.isComplete(), proven.proofs.shortfall().isEmpty());
      }
      boolean satisfiable = TruthTable.count(snapshot.formula()).signum() > 0;
      assertEquals(satisfiable, proven.proofs.core().isEmpty(), snapshot::text);
      assertEquals(
          satisfiable ? implied(snapshot) : Set.of(),
          proven.proofs.premises().keySet(),
          snapshot::text);
    }
  }

  @Test
  void whatIsSaidOfDeletingAClauseAgreesWithTheTruthTable() {
    int gaining = 0;
    for (int i = 0; i < FORMULAS; i++) {
      Snapshot snapshot = snapshot(RandomFormulas.messy(random, 7));
      Proven proven = search(snapshot, Proven.NOTHING, Span.at(0)).searchAll(Budget.unlimited());
      for (int clause = 0; clause < snapshot.formula().clauseCount(); clause++) {
        Optional<Boolean> gains = proven.gainsModels(snapshot, clause, Budget.unlimited());
        boolean expected = !isImplied(snapshot.formula(), clause, new BitSet());
        assertEquals(expected, gains.orElse(expected), snapshot::text);
        gaining += gains.orElse(false) ? 1 : 0;
      }
    }
    assertTrue(gaining > FORMULAS / 2, "Only " + gaining + " clauses were said to gain a model");
  }

  @Test
  void theClausesInViewAreTestedBeforeThoseAboveThem() {
    Formula.Builder formula = new Formula.Builder();
    for (int a = 1; a < 30_000; a += 3) {
      formula.addClause(-a, a + 1).addClause(-(a + 1), a + 2).addClause(-a, a + 2);
    }
    Snapshot snapshot = snapshot(formula.build(0));
    int last = snapshot.formula().clauseCount() - 1;

    Proven proven =
        search(snapshot, Proven.NOTHING, snapshot.reading().spans().clause(last))
            .searchView(Budget.unlimited());

    assertTrue(proven.proofs.premises().containsKey(last));
    assertFalse(proven.tested.get(last / 2));
  }

  @Test
  void resultsAboutOtherClausesAreNotTakenOver() {
    Snapshot before = Snapshot.of("p cnf 3 3\n-1 2 0\n-2 3 0\n-1 3 0\n", null);
    Snapshot after = Snapshot.of("p cnf 3 3\n-1 2 0\n2 3 0\n-1 3 0\n", null);
    Proven earlier = search(before, Proven.NOTHING, Span.at(0)).searchAll(Budget.unlimited());

    assertEquals(Optional.of(false), earlier.gainsModels(before, 2, Budget.unlimited()));
    assertEquals(Optional.empty(), earlier.gainsModels(after, 2, Budget.unlimited()));
    Proven now = search(after, earlier, Span.at(0)).searchAll(Budget.unlimited());
    assertEquals(Set.of(), now.proofs.premises().keySet());
  }

  private static ClauseSearch search(Snapshot snapshot, Proven earlier, Span view) {
    return new ClauseSearch(snapshot, earlier, () -> view, sofar -> {});
  }

  private static Snapshot snapshot(Formula formula) {
    return Snapshot.of(FormulaWriter.dimacs(formula), null);
  }

  private static Set<Integer> implied(Snapshot snapshot) {
    BitSet redundant = snapshot.redundant(Budget.unlimited());
    return IntStream.range(0, snapshot.formula().clauseCount())
        .filter(c -> !redundant.get(c) && isImplied(snapshot.formula(), c, redundant))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static boolean isImplied(Formula formula, int clause, BitSet ignored) {
    return TruthTable.assignments(formula)
        .filter(assignment -> !TruthTable.satisfies(formula, clause, assignment))
        .allMatch(
            assignment ->
                IntStream.range(0, formula.clauseCount())
                    .filter(other -> other != clause && !ignored.get(other))
                    .anyMatch(other -> !TruthTable.satisfies(formula, other, assignment)));
  }
}
