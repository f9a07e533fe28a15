package dev.cnflens.count.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counters;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.formula.ChangedPart;
import dev.cnflens.formula.Formula;
import dev.cnflens.testing.RandomBlocks;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionComparisonTest {
  private static final Budget ALL = Budget.unlimited();

  @Test
  void theChangedPartGivesTheDifferenceOfTheWhole() {
    Random random = new Random(23);
    int split = 0;
    for (int round = 0; round < 300; round++) {
      List<int[]> clauses = RandomBlocks.clauses(random, 4, 3);
      Formula before = RandomBlocks.formula(12, clauses);
      for (int edits = random.nextInt(3); edits > 0; edits--) {
        clauses.add(
            random.nextInt(clauses.size() + 1),
            RandomBlocks.clause(random, random.nextInt(2), 4, 3));
        clauses.removeIf(clause -> random.nextInt(30) == 0);
      }
      Formula after = RandomBlocks.formula(12, clauses);
      int mask = random.nextBoolean() ? 0xFFF : random.nextInt(1 << 12);
      VersionComparison comparison =
          new VersionComparison(
              new FormulaPair(before, after, BitSet.valueOf(new long[] {2L * mask})),
              Counters.standard(),
              CountOptions.DEFAULT,
              (pair, budget) -> ChangedPart.ofAnySize(pair.before(), pair.after(), budget));
      comparison.findRelation(ALL);
      comparison.findKeptModel(ALL);
      comparison.countChanges(ALL);
      comparison.countKept(ALL);
      split += comparison.changedPart().isPresent() ? 1 : 0;
      Set<Integer> old = models(before, mask);
      Set<Integer> now = models(after, mask);
      assertSet(old.stream().filter(now::contains), comparison.difference().kept());
      assertSet(old.stream().filter(m -> !now.contains(m)), comparison.difference().lost());
      assertSet(now.stream().filter(m -> !old.contains(m)), comparison.difference().gained());
    }
    assertTrue(split > 100, split + " split");
  }

  private static Set<Integer> models(Formula formula, int mask) {
    return Arrays.stream(TruthTable.models(formula))
        .mapToObj(m -> m & mask)
        .collect(Collectors.toSet());
  }

  private static void assertSet(Stream<Integer> models, ModelSet found) {
    List<Integer> expected = models.toList();
    assertEquals(Optional.of(BigInteger.valueOf(expected.size())), found.count());
    assertEquals(expected.isEmpty(), found.example().isEmpty());
    found
        .example()
        .ifPresent(m -> assertTrue(expected.contains(m.stream().map(v -> 1 << (v - 1)).sum())));
  }
}
