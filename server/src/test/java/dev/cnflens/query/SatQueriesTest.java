package dev.cnflens.query;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Subformulas;
import dev.cnflens.testing.RandomQuestions;
import dev.cnflens.testing.ShownModels;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SatQueriesTest {
  private static final Budget ALL = Budget.unlimited();

  @Property(tries = 700, seed = "1")
  void statesAndTiesMatchTheTruthTableHoweverOftenTheSearchIsStopped(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = formula(random);
    Question question = RandomQuestions.any(random, formula.variables(), 0);
    int[] models = TruthTable.models(formula);
    VariableAnalysis analysis = new VariableAnalysis(formula, question::isShown, ALL);
    analysis.prefer(1 + random.nextInt(formula.variables()));
    while (!stopped(random, budget -> analysis.advance(1 + random.nextInt(30), budget))) {
      for (int variable : ShownModels.shown(formula, question)) {
        VariableState state = analysis.facts().state(variable);
        assertTrue(
            state == VariableState.UNKNOWN
                || state.id().equals(ShownModels.state(models, variable)));
      }
    }
    VariableFacts facts = analysis.facts();
    assertTrue(facts.isComplete());
    assertEquals(models.length > 0, facts.isSatisfiable());
    VariableAnalysis single = new VariableAnalysis(formula, question::isShown, ALL);
    for (int variable : ShownModels.shown(formula, question)) {
      assertEquals(ShownModels.state(models, variable), facts.state(variable).id());
      assertEquals(ShownModels.same(models, question, variable), facts.same(variable));
      assertEquals(facts.state(variable), single.stateOf(variable, ALL));
    }
  }

  @Property(tries = 500, seed = "2")
  void enumerationListsEachProjectedModelOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = formula(random);
    Question question = RandomQuestions.any(random, formula.variables(), 0);
    ModelLister enumerator = new ModelLister(formula, question, ALL);
    List<BitSet> listed = new ArrayList<>();
    boolean done = false;
    while (!done) {
      done = stopped(random, budget -> enumerator.next(budget).map(listed::add).isEmpty());
    }
    assertArrayEquals(
        ShownModels.of(formula, question),
        listed.stream().mapToInt(ShownModels::assignment).sorted().toArray());
  }

  @Test
  void laterModelsCostNoMoreThanEarlyOnes() {
    ModelLister enumerator = new ModelLister(path(300), Question.PLAIN, ALL);
    long[] steps = new long[10];
    for (int batch = 0; batch < steps.length; batch++) {
      Budget budget = Budget.unlimited();
      IntStream.range(0, 3000).forEach(i -> assertTrue(enumerator.next(budget).isPresent()));
      steps[batch] = budget.spent();
    }
    assertTrue(steps[9] < 1.5 * (double) steps[0], Arrays.toString(steps));
  }

  @Property(tries = 700, seed = "3")
  void whyGivesAMinimalReasonOrACounterexample(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = RandomQuestions.formula(random, 8);
    int[] assumptions = RandomQuestions.assumptions(random, formula.variables());
    int literal = random.nextInt(2 * formula.variables() + 1) - formula.variables();
    Why why = Why.of(formula, assumptions, literal, ALL);
    if (why instanceof Why.Forced forced) {
      ShownModels.assertMinimalReason(formula, forced.rounds(), forced.assumptions(), literal);
    } else {
      int model = ShownModels.assignment(((Why.NotForced) why).model());
      assertTrue(TruthTable.satisfies(formula.withUnits(assumptions), model));
      assertTrue(literal == 0 || TruthTable.isTrue(-literal, model));
    }
  }

  @Test
  void aLongChainIsExplainedInLinearSteps() {
    Formula.Builder chain = new Formula.Builder().addClause(1);
    IntStream.range(1, 20_000).forEach(variable -> chain.addClause(-variable, variable + 1));
    Why why = Why.of(chain.build(0), new int[0], 20_000, ALL.withSteps(5_000_000));
    assertEquals(20_000, ((Why.Forced) why).rounds().length);
  }

  @Property(tries = 500, seed = "4")
  void impliedClausesAreThoseWhoseDeletionGainsNoModel(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = formula(random);
    ImpliedClauses search = new ImpliedClauses(formula, new BitSet(), ALL);
    List<Integer> implied = new ArrayList<>();
    boolean done = false;
    while (!done) {
      done = stopped(random, b -> search.advance(20, b, found -> implied.add(found.constraint())));
    }
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int deleted = clause;
      int models = TruthTable.models(formula).length;
      boolean gains = TruthTable.models(Subformulas.of(formula, c -> c != deleted)).length > models;
      assertEquals(gains, Witness.isGainedByDeleting(formula, clause, ALL));
      assertEquals(!gains && models > 0 ? 1 : 0, Collections.frequency(implied, clause));
    }
  }

  @Test
  void preferredClausesAreReportedFirst() {
    Formula formula =
        Formula.of(0, new int[][] {{-1, 2}, {-2, 3}, {-3, 4}, {-1, 3}, {-2, 4}, {-1, 4}});
    ImpliedClauses search = new ImpliedClauses(formula, new BitSet(), ALL);
    search.prefer(5, 0, 4);
    List<Integer> implied = new ArrayList<>();
    search.advance(Long.MAX_VALUE, ALL, found -> implied.add(found.constraint()));
    assertEquals(List.of(5, 4, 3), implied);
  }

  @Property(tries = 100, seed = "5")
  void variedModelsReachEveryModelOfPositiveWeightAndNoOther(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = RandomQuestions.formula(random, 3);
    Question question = RandomQuestions.any(random, formula.variables(), 0);
    int[] expected =
        IntStream.of(ShownModels.of(formula, question))
            .filter(model -> ShownModels.weight(formula, question, model).signum() > 0)
            .toArray();
    int[] drawn =
        VariedModels.of(formula, question, ALL).stream()
            .flatMap(models -> Stream.generate(() -> models.next(random, ALL)).limit(2000))
            .mapToInt(ShownModels::assignment)
            .distinct()
            .sorted()
            .toArray();
    assertArrayEquals(expected, drawn);
  }

  private static Formula formula(Random random) {
    Formula formula = RandomQuestions.formula(random, 9);
    return formula.withUnits(RandomQuestions.assumptions(random, formula.variables()));
  }

  private static Formula path(int variables) {
    Formula.Builder builder = new Formula.Builder();
    IntStream.range(1, variables).forEach(variable -> builder.addClause(variable, variable + 1));
    return builder.build(variables);
  }

  /** Runs a search on a budget that often stops it, and tells whether it has finished. */
  private static boolean stopped(Random random, Predicate<Budget> search) {
    try {
      return search.test(Budget.unlimited().withSteps(1L << random.nextInt(16)));
    } catch (BudgetExceeded e) {
      return false;
    }
  }
}
