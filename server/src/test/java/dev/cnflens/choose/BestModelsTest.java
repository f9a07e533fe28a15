package dev.cnflens.choose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.CacheMemory;
import dev.cnflens.count.Counter;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.testing.RandomFormulas;
import dev.cnflens.testing.RandomQuestions;
import dev.cnflens.testing.ShownModels;
import dev.cnflens.testing.TruthTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BestModelsTest {
  private static final Budget ALL = Budget.unlimited();
  private static final Rational TINY = Rational.of(1, 10).pow(400);
  private static final Optimizer CORES = new Optimizer(null, Optimizer.TURN_STEPS);

  @Property(tries = 1500, seed = "1")
  void coresFindTheBestOfTheTruthTable(@ForAll long seed) {
    Case.random(new Random(seed)).check(CORES);
  }

  @Property(tries = 400, seed = "2")
  void shortTurnsOfAllSearchesFindTheBestOfTheTruthTable(@ForAll long seed) {
    try (Counter counter = counter()) {
      Case.random(new Random(seed)).check(new Optimizer(counter, 20));
    }
  }

  @Property(tries = 600, seed = "3")
  void aKnownCircuitGivesTheBestOfTheTruthTable(@ForAll long seed) {
    Case asked = Case.random(new Random(seed));
    try (Counter counter = counter()) {
      counter.modelSpace(asked.formula(), Question.PLAIN, ALL);
      asked.check(new Optimizer(counter, Optimizer.TURN_STEPS));
    }
  }

  @Property(tries = 400, seed = "4")
  void aNewCircuitGivesTheHeaviestOfTheTruthTable(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = formula(random);
    List<SoftLiteral> softs =
        IntStream.of(RandomFormulas.clause(random, formula.variables(), random.nextInt(12)))
            .mapToObj(l -> new SoftLiteral(l, Cost.of(Rational.of(3 + random.nextInt(5), 2))))
            .toList();
    IntFunction<Rational> cost =
        model ->
            softs.stream()
                .filter(soft -> !TruthTable.isTrue(soft.literal(), model))
                .map(soft -> soft.cost().factor())
                .reduce(Rational.ONE, Rational::multiply);
    try (Counter counter = counter()) {
      Optional<Integer> found =
          new CircuitSearch(
                  counter, formula, new int[0], softs, new Incumbent(softs, model -> {}), 1L << 40)
              .takeTurn(ALL)
              .flatMap(Incumbent::model)
              .map(ShownModels::assignment);
      assertEquals(
          IntStream.of(TruthTable.models(formula)).mapToObj(cost).min(Comparator.naturalOrder()),
          found.map(cost::apply));
      found.ifPresent(model -> assertTrue(TruthTable.satisfies(formula, model)));
    }
  }

  @Test
  void aKnownCircuitAnswersWithoutASearch() {
    Formula formula = Formula.of(3, new int[] {1, 2}, new int[] {2, 3});
    try (Counter counter = counter()) {
      counter.modelSpace(formula, Question.PLAIN, ALL);
      List<BestModel> onTheWay = new ArrayList<>();
      BestModel best =
          new BestModels(formula, Question.PLAIN, new int[0], counter)
              .find(new Objective.Fewest(), onTheWay::add, ALL)
              .orElseThrow();
      assertEquals("{2}", best.model().toString());
      assertEquals(List.of(), onTheWay);
    }
  }

  @Test
  void weightsThatDifferInTheFourHundredthDigitAreToldApart() {
    Formula either = Formula.of(3, new int[] {-1, -2}, new int[] {-1, -3});
    for (Rational difference : List.of(TINY, TINY.negate())) {
      Map<Integer, Weight> weights =
          Map.of(
              1, new Weight(Rational.of(6).add(difference), Rational.ONE),
              2, new Weight(Rational.of(2), Rational.ONE),
              3, new Weight(Rational.of(3), Rational.ONE));
      Question question = new Question(Question.Type.WMC, weights, Weight.ONE, Set.of());
      BestModel best =
          new BestModels(either, question, new int[0], CORES)
              .find(new Objective.Heaviest(), model -> {}, ALL)
              .orElseThrow();
      assertEquals(difference.signum() > 0 ? "{1}" : "{2, 3}", best.model().toString());
    }
  }

  @Test
  void aSearchThatIsStoppedHasReportedModelsThatItDoesNotCallOptimal() {
    Random random = new Random(5);
    Formula.Builder graph = new Formula.Builder();
    for (int edge = 0; edge < 1500; edge++) {
      graph.addClause(1 + random.nextInt(150), 151 + random.nextInt(150));
      graph.addClause(1 + random.nextInt(300), 1 + random.nextInt(300));
    }
    List<BestModel> onTheWay = new ArrayList<>();
    BestModels models =
        new BestModels(graph.build(300), Question.PLAIN, new int[0], new Optimizer(null, 100_000));
    assertThrows(
        BudgetExceeded.class,
        () -> models.find(new Objective.Fewest(), onTheWay::add, ALL.withSteps(3_000_000)));
    assertTrue(onTheWay.size() > 1);
    assertTrue(onTheWay.stream().noneMatch(BestModel::optimal));
  }

  private static Counter counter() {
    return new Counter(new CacheMemory(16 << 20));
  }

  /** Half of them have many short clauses of one sign, which make cores overlap. */
  static Formula formula(Random random) {
    if (random.nextBoolean()) {
      return RandomQuestions.formula(random, 9);
    }
    int variables = 6 + random.nextInt(5);
    int sign = random.nextBoolean() ? 1 : -1;
    Formula.Builder builder = new Formula.Builder();
    for (int left = random.nextInt(4 * variables); left > 0; left--) {
      builder.addClause(
          random.ints(2 + random.nextInt(2), 1, variables + 1).map(v -> sign * v).toArray());
    }
    return builder.build(variables);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Case(Formula formula, Question question, int[] assumptions, Objective objective) {
    static Case random(Random random) {
      Formula formula = BestModelsTest.formula(random);
      int variables = formula.variables();
      Question question = withOddWeights(random, variables);
      int[] near = RandomFormulas.clause(random, variables, random.nextInt(2 * variables));
      Objective objective =
          switch (random.nextInt(6)) {
            case 0 -> new Objective.Fewest();
            case 1 -> new Objective.Most();
            case 2 -> new Objective.Nearest(IntStream.of(near).boxed().toList());
            default -> new Objective.Heaviest();
          };
      int[] assumptions =
          random.nextBoolean() ? new int[0] : RandomQuestions.assumptions(random, variables);
      return new Case(formula, question, assumptions, objective);
    }

    /** With weights of 0, negative ones, tiny ones, and ones that differ by very little. */
    private static Question withOddWeights(Random random, int variables) {
      Question.Type type = Question.Type.of(random.nextInt(5) > 0, random.nextInt(3) == 0);
      int lowest = List.of(1, 1, 0, -2).get(random.nextInt(4));
      Question question = RandomQuestions.ofType(type, random, variables, lowest);
      Map<Integer, Weight> weights = new HashMap<>(question.weights());
      Rational tiny = Rational.of(1, 10).pow(30);
      for (int variable = 1; variable <= variables; variable++) {
        Weight old = question.weight(variable);
        switch (random.nextInt(8)) {
          case 0 -> weights.put(variable, new Weight(tiny, old.negative()));
          case 1 -> weights.put(variable, new Weight(old.positive(), old.negative().add(tiny)));
          default -> {}
        }
      }
      Weight usual = new Weight(Rational.of(1 + random.nextInt(3)), Rational.of(2));
      boolean hasFactor = type.isWeighted() && random.nextInt(10) == 0;
      return question
          .withWeights(weights, usual)
          .withFactor(hasFactor ? Rational.of(random.nextInt(3) - 1) : Rational.ONE);
    }

    void check(Optimizer optimizer) {
      List<BestModel> onTheWay = new ArrayList<>();
      Optional<BestModel> best =
          new BestModels(formula, question, assumptions, optimizer)
              .find(objective, onTheWay::add, ALL);
      int[] models = TruthTable.models(formula.withUnits(assumptions));
      assertEquals(
          IntStream.of(models).mapToObj(this::merit).max(Comparator.naturalOrder()),
          best.map(this::merit));
      best.ifPresent(found -> assertTrue(found.optimal()));
      for (int i = 0; i < onTheWay.size(); i++) {
        assertFalse(onTheWay.get(i).optimal());
        assertTrue(i == 0 || merit(onTheWay.get(i)).compareTo(merit(onTheWay.get(i - 1))) > 0);
      }
      best.ifPresent(onTheWay::add);
      int shown = IntStream.of(ShownModels.shown(formula, question)).map(v -> 1 << (v - 1)).sum();
      for (BestModel found : onTheWay) {
        int seen = ShownModels.assignment(found.model());
        assertTrue(
            IntStream.of(models)
                .anyMatch(
                    model -> (model & shown) == seen && broken(model).equals(found.broken())));
      }
    }

    private Rational merit(BestModel found) {
      return objective instanceof Objective.Nearest
          ? Rational.of(-found.broken().size())
          : merit(ShownModels.assignment(found.model()));
    }

    private Rational merit(int model) {
      if (objective instanceof Objective.Heaviest) {
        return ShownModels.weight(formula, question, model).multiply(question.factor());
      } else if (objective instanceof Objective.Nearest) {
        return Rational.of(-broken(model).size());
      }
      long on =
          IntStream.of(ShownModels.shown(formula, question))
              .filter(variable -> TruthTable.isTrue(variable, model))
              .count();
      return Rational.of(objective instanceof Objective.Most ? on : -on);
    }

    private List<Integer> broken(int model) {
      return objective instanceof Objective.Nearest nearest
          ? nearest.literals().stream().filter(l -> !TruthTable.isTrue(l, model)).toList()
          : List.of();
    }
  }
}
