package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.frontier.FrontierCircuit;
import dev.cnflens.count.frontier.FrontierCount;
import dev.cnflens.count.parity.GaussianElimination;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableState;
import dev.cnflens.query.Witness;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.testing.RandomLines;
import dev.cnflens.testing.RandomLines.Line;
import dev.cnflens.testing.TruthTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Counts of XOR and cardinality lines, against the lines' own meaning. */
class EncodedConstraintsTest {
  private static final long QUICK_STEPS = 60_000_000;

  private final Random random = new Random(21);

  private static Formula read(String text) {
    return FormulaReader.read(text, Format.DIMACS).formula();
  }

  /** By a truth table of the own variables, which knows no clause of any encoding. */
  private static Rational answer(int variables, IntPredicate holds, Question question) {
    int[] shown = IntStream.rangeClosed(1, variables).filter(question::isShown).toArray();
    int mask = IntStream.of(shown).map(variable -> 1 << (variable - 1)).sum();
    IntStream models = IntStream.range(0, 1 << variables).filter(holds).map(m -> m & mask);
    Rational sum = Rational.ZERO;
    for (int model : models.distinct().toArray()) {
      Rational product = Rational.ONE;
      for (int v : question.type().isWeighted() ? shown : new int[0]) {
        boolean isTrue = TruthTable.isTrue(v, model);
        product =
            product.multiply(
                isTrue ? question.weight(v).positive() : question.weight(v).negative());
      }
      sum = sum.add(product);
    }
    return sum;
  }

  private List<Line> lines(int count, int variables, String prefix) {
    return Stream.generate(() -> RandomLines.next(random, variables))
        .filter(line -> line.text().startsWith(prefix))
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Line withHelpers(int variables, String prefix) {
    return Stream.generate(() -> lines(1, variables, prefix).get(0))
        .filter(line -> read(line.text()).hasHelpers())
        .findFirst()
        .orElseThrow();
  }

  private static Rational quickly(Formula formula, Question question) {
    Budget budget = Budget.unlimited().withSteps(QUICK_STEPS);
    return assertInstanceOf(
            Exact.class, Counters.count(Counters.standard(), formula, question, 1, budget))
        .value();
  }

  @Test
  void allFourTypesAreRightUnderEdits() {
    for (int round = 0; round < 60; round++) {
      int variables = 9 + random.nextInt(3);
      List<Line> lines = lines(1 + random.nextInt(3), variables, "");
      Question own = Instances.question(random, variables);
      Counter counter = random.nextBoolean() ? Counters.standard() : Counters.erratic(random);
      for (int edit = 0; edit < 3; edit++) {
        String text = RandomLines.text(variables, lines);
        Formula formula = read(text);
        for (Question question : List.of(Question.PLAIN, own)) {
          Exact count = Counters.exact(counter, formula, question.withNeutralHelpers(formula), 1);
          assertEquals(answer(variables, RandomLines.holds(lines), question), count.value(), text);
        }
        counter.modelSpace(formula, Question.PLAIN, Budget.unlimited());
        if (random.nextBoolean()) {
          lines.remove(random.nextInt(lines.size()));
        }
        lines.add(random.nextInt(lines.size() + 1), RandomLines.next(random, variables));
      }
    }
  }

  @Test
  void gaussianEliminationKeepsTheAnswerBesideClausesWeightsAndProjection() {
    int changed = 0;
    int rewritten = 0;
    for (int round = 0; round < 300; round++) {
      int variables = 10;
      List<Line> lines = lines(random.nextInt(9), variables, "x");
      lines.add(withHelpers(variables, "x"));
      lines.add(withHelpers(variables, "x"));
      lines.addAll(lines(random.nextInt(3), variables, "-"));
      String text = RandomLines.text(variables, lines);
      Formula formula = read(text);
      Question question = Instances.question(random, variables).withNeutralHelpers(formula);
      CountingInstance before = Translation.of(formula, question, Budget.unlimited());
      CountingInstance after =
          GaussianElimination.run(before, formula, e -> {}, Budget.unlimited());
      changed += after.cnf().size() < before.cnf().size() ? 1 : 0;
      rewritten += after.variables() < before.variables() && after.variables() > variables ? 1 : 0;
      Exact count = Counters.exact(Counters.standard(), formula, question, 1);
      IntPredicate holds = RandomLines.holds(lines);
      assertEquals(answer(variables, holds, question), count.value(), text + question);
      assertEquals(IntStream.range(0, 1 << variables).anyMatch(holds), count.satisfiable(), text);
      assertStates(formula, holds);
    }
    assertTrue(changed > 100 && rewritten > 5, changed + " and " + rewritten);
  }

  private static void assertStates(Formula formula, IntPredicate holds) {
    int[] models = IntStream.range(0, 1 << formula.ownVariables()).filter(holds).toArray();
    VariableAnalysis analysis = new VariableAnalysis(formula, Budget.unlimited());
    for (int v = 1; v <= formula.ownVariables(); v++) {
      int variable = v;
      long whenTrue = IntStream.of(models).filter(m -> TruthTable.isTrue(variable, m)).count();
      VariableState whenSometimes =
          whenTrue == models.length ? VariableState.ALWAYS : VariableState.OPEN;
      assertEquals(
          whenTrue == 0 ? VariableState.NEVER : whenSometimes,
          analysis.stateOf(variable, Budget.unlimited()));
    }
    Witness.find(formula, Budget.unlimited())
        .ifPresent(model -> assertTrue(holds.test(model.stream().map(v -> 1 << (v - 1)).sum())));
  }

  @Test
  void theFrontierCountsAndCompilesAllFourTypes() {
    int applied = 0;
    for (int round = 0; round < 40; round++) {
      int variables = 13;
      List<Line> lines = lines(random.nextInt(4), variables, "");
      lines.add(withHelpers(variables, "k"));
      Formula formula = read(RandomLines.text(variables, lines));
      Question question = Instances.question(random, variables).withNeutralHelpers(formula);
      Budget budget = Budget.unlimited();
      CountingInstance problem = Translation.of(formula, question, budget);
      Optional<Exact> count = FrontierCount.tryFor(QUICK_STEPS, problem, budget);
      if (count.isPresent()) {
        applied++;
        Rational expected = answer(variables, RandomLines.holds(lines), question);
        assertEquals(expected, count.get().value());
        Circuit circuit = FrontierCircuit.tryFor(QUICK_STEPS, problem, budget).orElseThrow();
        assertEquals(expected, problem.scale().apply(circuit.total(), budget));
      }
    }
    assertTrue(applied > 20, applied + " applied");
  }

  private static Formula exactly(int k, int n) {
    String all = IntStream.rangeClosed(1, n).mapToObj(v -> v + " ").collect(Collectors.joining());
    return read(all + "<= " + k + "\n" + all + ">= " + k + "\n");
  }

  private static Rational binomial(int n, int k) {
    BigInteger result = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      result = result.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return Rational.of(result);
  }

  @Test
  void largeCardinalitiesTakeFewStepsAlsoAsPlainClauses() {
    assertEquals(binomial(100, 50), quickly(exactly(50, 100), Question.PLAIN));
    assertEquals(binomial(500, 10), quickly(exactly(10, 500), Question.PLAIN));
    assertEquals(binomial(500, 10), quickly(exactly(10, 500).asPlainClauses(), Question.PLAIN));
    Set<Integer> even =
        IntStream.rangeClosed(1, 20).mapToObj(v -> 2 * v).collect(Collectors.toSet());
    Question projected = new Question(Question.Type.PMC, Map.of(), Weight.ONE, even);
    assertEquals(Rational.of(1 << 20, 1), quickly(exactly(20, 40), projected));
  }

  @Test
  void theSharesOfALargeCardinalityTakeFewSteps() {
    Budget budget = Budget.unlimited().withSteps(QUICK_STEPS);
    ModelSpaceReader reader =
        new ModelSpaceReader(
            Counters.standard().modelSpace(exactly(10, 500), Question.PLAIN, budget));
    for (int variable : new int[] {1, 250, 500}) {
      assertEquals(binomial(499, 9), reader.whenTrue(variable, budget));
    }
  }

  /** As a generator writes them that draws with replacement. The rank is 30, as below. */
  @Test
  void denseXorsWithRepeatedVariablesTakeFewSteps() {
    StringBuilder text = new StringBuilder("p cnf 70 30\n");
    for (int row = 1; row <= 30; row++) {
      text.append('x').append(row);
      random
          .ints(40, 31, 71)
          .forEach(v -> text.append(random.nextBoolean() ? " " : " -").append(v));
      text.append(" 0\n");
    }
    assertEquals(Rational.of(1L << 40, 1), quickly(read(text.toString()), Question.PLAIN));
  }

  @Test
  void theLongClausesOfShortXorsAreNotGivenToAPublishedMethod() {
    StringBuilder text = new StringBuilder("p cnf 60 30\n");
    for (int row = 1; row <= 30; row++) {
      text.append('x').append(row);
      random.ints(31, 61).distinct().limit(6).forEach(v -> text.append(' ').append(v));
      text.append(" 0\n");
    }
    Budget budget = Budget.unlimited().withSteps(2_000_000);
    assertEquals(
        Exact.of(BigInteger.ONE.shiftLeft(30)),
        Counters.count(Counters.standard(), read(text.toString()), Question.PLAIN, 1, budget));
  }

  /** Each line has a variable of its own, so the rank is 30. */
  @Test
  void denseXorsTakeFewStepsAlsoAsPlainClauses() {
    StringBuilder text = new StringBuilder("p cnf 70 30\n");
    for (int row = 1; row <= 30; row++) {
      text.append('x').append(row);
      random.ints(31, 71).distinct().limit(29).forEach(v -> text.append(' ').append(v));
      text.append(" 0\n");
    }
    Formula formula = read(text + "31 32 0\n");
    Rational expected = Rational.of(BigInteger.valueOf(3L << 38));
    assertEquals(expected, quickly(formula, Question.PLAIN));
    assertTrue(Witness.find(formula, Budget.unlimited().withSteps(1_000_000)).isPresent());
    assertEquals(expected, quickly(formula.asPlainClauses(), Question.PLAIN));
  }
}
