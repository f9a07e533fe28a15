package dev.cnflens.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Blocks of three variables with five models each, and two unused variables. */
class ManyComponentsTest {
  private static final int BLOCKS = 9000;
  private static final int VARIABLES = 3 * BLOCKS + 2;

  private static Formula blocks(int variables, int[]... more) {
    Formula.Builder builder = new Formula.Builder();
    for (int v = 1; v < 3 * BLOCKS; v += 3) {
      builder.addClause(v, v + 1, v + 2).addClause(-v, -v - 1, -v - 2).addClause(v, -v - 1, v + 2);
    }
    for (int[] clause : more) {
      builder.addClause(clause);
    }
    return builder.build(variables);
  }

  private static Rational times(long factor, int base, int exponent) {
    return Rational.of(BigInteger.valueOf(base).pow(exponent).multiply(BigInteger.valueOf(factor)));
  }

  private static Exact afterEdit(Counter counter, Formula formula, Question question) {
    Budget few = Budget.unlimited().withSteps(3L * formula.literalCount());
    return assertInstanceOf(Exact.class, Counters.count(counter, formula, question, 1, few));
  }

  @Test
  void anEditCostsItsComponent() {
    Counter counter = Counters.standard();
    Question plain = Question.PLAIN;
    assertEquals(times(4, 5, BLOCKS), Counters.exact(counter, blocks(VARIABLES), plain, 1).value());
    Formula withUnit = blocks(VARIABLES, new int[] {1});
    assertEquals(times(4 * 3, 5, BLOCKS - 1), afterEdit(counter, withUnit, plain).value());
    Formula joined = blocks(VARIABLES + 1, new int[] {1, 4});
    assertEquals(times(8 * 21, 5, BLOCKS - 2), afterEdit(counter, joined, plain).value());
    Formula fewer = blocks(VARIABLES - 1);
    assertEquals(times(2, 5, BLOCKS), afterEdit(counter, fewer, plain).value());
    Formula contradicted = blocks(VARIABLES, new int[] {7}, new int[] {-7});
    assertEquals(new Exact(Rational.ZERO, false), afterEdit(counter, contradicted, plain));
    assertEquals(
        new Exact(Rational.ZERO, false),
        Counters.exact(Counters.standard(), contradicted, plain, 1));
  }

  @Test
  void weightsProjectionAndAFactorGoToTheirParts() {
    Weight weight = new Weight(Rational.of(1, 2), Rational.of(3, 1));
    Question weighted =
        new Question(Question.Type.WMC, Map.of(4, weight, VARIABLES, weight), Weight.ONE, Set.of())
            .withFactor(Rational.of(2, 7));
    // Variable 4's block weighs 3/2 + 6, and the unused ones 2 and 7/2.
    assertEquals(
        times(15, 5, BLOCKS - 1),
        Counters.exact(Counters.standard(), blocks(VARIABLES), weighted, 1).value());
    Question firstOfEach =
        Question.showing(
            IntStream.rangeClosed(0, BLOCKS).mapToObj(b -> 3 * b + 1).collect(Collectors.toSet()));
    Counter counter = Counters.standard();
    assertEquals(
        times(2, 2, BLOCKS), Counters.exact(counter, blocks(VARIABLES), firstOfEach, 1).value());
    assertEquals(
        times(1, 2, BLOCKS),
        afterEdit(counter, blocks(VARIABLES, new int[] {4}), firstOfEach).value());
  }
}
