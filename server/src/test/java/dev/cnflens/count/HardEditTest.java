package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.count.plan.Plan;
import dev.cnflens.count.plan.Preparation;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.SimplifiedFormula;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.simplify.Simplifier;
import dev.cnflens.count.simplify.Technique;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Literals;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Edits under plans for which every formula is hard, since a preparation is due at once. */
class HardEditTest {
  @Property(tries = 1500, seed = "1")
  void clausesAddedToASimplifiedFormulaCountAsIfAddedToTheOriginal(@ForAll long seed) {
    Random random = new Random(seed);
    Budget budget = Budget.unlimited();
    Formula formula =
        random.nextBoolean() ? Instances.small(random) : Instances.circuit(random, 10);
    CountingInstance problem = Translation.of(formula, Question.PLAIN, budget);
    for (int round = random.nextInt(4); round > 0; round--) {
      problem = Simplifier.simplify(problem, someTechniques(random), 200_000, budget);
    }
    int variables = Math.max(1, formula.variables()) + random.nextInt(2);
    List<int[]> added =
        Stream.generate(() -> RandomFormulas.clause(random, variables, 1 + random.nextInt(3)))
            .limit(random.nextInt(4))
            .toList();
    CountingInstance extended =
        SimplifiedFormula.of(problem)
            .orElseThrow()
            .with(added.stream().map(Clause::of).toList(), variables, budget);
    List<int[]> all = Instances.clauses(formula);
    all.addAll(added);
    assertEquals(
        TruthTable.answer(Formula.of(variables, all.toArray(int[][]::new)), Question.PLAIN),
        extended.scale().apply(models(extended)));
  }

  @Property(tries = 300, seed = "2")
  void editsGiveWhatTheTruthTableGives(@ForAll long seed) {
    Random random = new Random(seed);
    Counter counter = new Counter(new CacheMemory(1 << 24), hasty(random));
    Formula formula =
        random.nextInt(4) == 0 ? Instances.groups(random, 11) : Instances.small(random);
    for (int edit = 0; edit < 20; edit++) {
      Rational truth = TruthTable.answer(formula, Question.PLAIN);
      for (int stops = random.nextInt(3); stops > 0; stops--) {
        Budget brief = Budget.unlimited().withSteps(random.nextInt(3000));
        if (Counters.count(counter, formula, Question.PLAIN, 1, brief)
            instanceof Outcome.Unfinished stopped) {
          assertTrue(stopped.bounds().lower().compareTo(truth) <= 0);
          assertTrue(stopped.bounds().upper().compareTo(truth) >= 0);
        }
      }
      if (edit == 0 || random.nextInt(6) > 0) {
        assertEquals(
            truth, Counters.exact(counter, formula, Question.PLAIN, 1 + random.nextInt(2)).value());
      }
      if (random.nextInt(10) == 0) {
        counter.modelSpace(formula, Question.PLAIN, Budget.unlimited());
      }
      formula = Instances.edited(formula, random, 11);
    }
  }

  @Property(tries = 25, seed = "3")
  void editsToLargerCircuitsGiveWhatAFreshStartGives(@ForAll long seed) {
    Random random = new Random(seed);
    Counter counter = new Counter(new CacheMemory(1 << 24), hasty(random));
    Formula formula = Instances.circuit(random, 60);
    for (int edit = 0; edit < 12; edit++) {
      assertEquals(
          Counters.exact(Counters.standard(), formula, Question.PLAIN, 1),
          Counters.exact(counter, formula, Question.PLAIN, 1));
      formula = Instances.edited(formula, random, 70);
    }
  }

  @Test
  void aPreparedVersionServesAdditionsAlsoAfterAnImpliedClauseIsRemoved() {
    Formula circuit =
        with(with(with(Instances.circuit(new Random(3), 100), 102, 5), -102, 7), 5, 7);
    Formula removed = withoutLast(circuit);
    String route = route(Policy.STANDARD, circuit, removed, with(removed, 2, -3));
    assertTrue(route.contains("the prepared version serves"), route);
  }

  @Test
  void aDeletedClauseThatMattersHasANewVersionPrepared() {
    Formula circuit = with(Instances.circuit(new Random(3), 100), 1, 2);
    String route = route(Policy.STANDARD, circuit, withoutLast(circuit));
    assertTrue(route.contains("a new version is prepared"), route);
    assertFalse(route.contains("afresh"), route);
  }

  @Test
  void slowTermsGiveWayToARecount() {
    Formula circuit = Instances.circuit(new Random(3), 100);
    String route = route(Policy.STANDARD.with(Knob.EDIT_TERMS, 0), circuit, with(circuit, 1, 2));
    assertTrue(route.contains("the new version is counted afresh"), route);
  }

  /** The trace of the last of some versions. Each must be counted as a fresh start counts it. */
  private static String route(Policy policy, Formula... versions) {
    Preparation thorough = new Preparation(0, List.of(Technique.values()), 1_000_000, 2);
    Plan plan =
        new Plan(
            new Preparation(0, List.of(), 1000, 0),
            List.of(thorough),
            policy
                .with(Knob.TURN, 100)
                .with(Knob.EDIT_TRIAL, 0)
                .with(Knob.EDIT_TERMS, 10 * policy.get(Knob.EDIT_TERMS)));
    Counter counter = new Counter(new CacheMemory(1 << 24), plan);
    List<String> lines = new ArrayList<>();
    CountOptions options =
        new CountOptions(Engine.SEARCH, 1).withTrace(it -> lines.add(it.describe()));
    for (Formula version : versions) {
      lines.clear();
      assertEquals(
          Counters.exact(Counters.standard(), version, Question.PLAIN, 1),
          counter.count(version, Question.PLAIN, options, Budget.unlimited(), bounds -> {}));
    }
    return String.join("\n", lines);
  }

  private static Formula withoutLast(Formula formula) {
    return new Formula.Builder()
        .addClauses(formula, 0, formula.clauseCount() - 1)
        .build(formula.variables());
  }

  private static Formula with(Formula formula, int... clause) {
    return new Formula.Builder()
        .addClauses(formula, 0, formula.clauseCount())
        .addClause(clause)
        .build(formula.variables());
  }

  private static Plan hasty(Random random) {
    List<Preparation> preparations = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {

      preparations.add(new Preparation(0, someTechniques(random), 200_000, random.nextInt(5)));
    }
    return new Plan(new Preparation(0, List.of(), 1000, 1), preparations, 1 + random.nextInt(60));
  }

  private static List<Technique> someTechniques(Random random) {
    List<Technique> techniques = new ArrayList<>(List.of(Technique.values()));
    Collections.shuffle(techniques, random);
    return techniques.subList(0, random.nextInt(techniques.size() + 1));
  }

  /** By a truth table. */
  private static BigInteger models(CountingInstance problem) {
    Formula.Builder builder = new Formula.Builder();
    for (int[] clause : problem.cnf().clauses()) {
      builder.addClause(
          Arrays.stream(clause)
              .map(
                  literal ->
                      (Literals.variable(literal) + 1) * (Literals.isPositive(literal) ? 1 : -1))
              .toArray());
    }
    return BigInteger.valueOf(TruthTable.models(builder.build(problem.variables())).length);
  }
}
