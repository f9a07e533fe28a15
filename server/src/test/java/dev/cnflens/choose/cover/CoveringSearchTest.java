package dev.cnflens.choose.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.testing.RandomQuestions;
import dev.cnflens.testing.ShownModels;
import dev.cnflens.testing.TruthTable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoveringSearchTest {
  @Test
  void coversWhatTheTruthTableAllows() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Formula base = RandomQuestions.formula(random, 10);
      Formula formula = base.withUnits(RandomQuestions.assumptions(random, base.variables()));
      Question question = RandomQuestions.any(random, formula.variables(), 0);
      int[] shown = ShownModels.shown(formula, question);
      int[] all = ShownModels.of(formula, question);
      int strength = 1 + seed % 2;

      CoveringSample sample = find(formula, shown, strength, Budget.unlimited());

      int[] models = assignments(sample);
      String where = "seed " + seed;
      Set<List<Integer>> possible = interactions(all, shown, strength);
      assertTrue(sample.isComplete(), where);
      assertEquals(possible, interactions(models, shown, strength), where);
      assertEquals(possible.size(), sample.interactions(), where);
      assertEquals(all.length == 0, models.length == 0, where);
      assertTrue(Arrays.stream(models).allMatch(m -> Arrays.stream(all).anyMatch(a -> a == m)));
    }
  }

  @Test
  void aStoppedSearchStatesItsTrueCoverage() {
    int partial = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Formula formula = RandomQuestions.formula(random, 10);
      int[] shown = IntStream.rangeClosed(1, formula.variables()).toArray();

      CoveringSample sample =
          find(formula, shown, 2, Budget.unlimited().withSteps(random.nextInt(3000)));

      int possible = interactions(TruthTable.models(formula), shown, 2).size();
      assertEquals(interactions(assignments(sample), shown, 2).size(), sample.covered());
      assertTrue(sample.interactions() >= possible);
      assertEquals(sample.stopped().isEmpty(), sample.isComplete());
      assertTrue(!sample.isComplete() || sample.covered() == possible);
      partial += sample.covered() > 0 && sample.covered() < possible ? 1 : 0;
    }
    assertTrue(partial > 10, "only " + partial + " searches stopped halfway");
  }

  /** Kleitman and Spencer: m rows serve C(m − 1, ⌈m / 2⌉) free columns, so 10 need six. */
  @Test
  void shrinksFreeVariablesToTheKnownOptimum() {
    int[] shown = IntStream.rangeClosed(1, 10).toArray();
    assertEquals(6, find(Formula.of(10), shown, 2, Budget.unlimited()).models().size());
    assertEquals(2, find(Formula.of(10), shown, 1, Budget.unlimited()).models().size());
  }

  private static CoveringSample find(Formula formula, int[] shown, int strength, Budget budget) {
    return CoveringSearch.find(formula, shown, strength, 1, budget, sample -> {});
  }

  private static int[] assignments(CoveringSample sample) {
    return sample.models().stream().mapToInt(ShownModels::assignment).toArray();
  }

  private static Set<List<Integer>> interactions(int[] models, int[] shown, int strength) {
    Set<List<Integer>> found = new HashSet<>();
    for (int model : models) {
      int[] literals =
          Arrays.stream(shown).map(v -> TruthTable.isTrue(v, model) ? v : -v).toArray();
      for (int i = 0; i < literals.length; i++) {
        if (strength == 1) {
          found.add(List.of(literals[i]));
        }
        for (int j = 0; strength == 2 && j < i; j++) {
          found.add(List.of(literals[i], literals[j]));
        }
      }
    }
    return found;
  }
}
