package dev.cnflens.count.frontier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counters;
import dev.cnflens.count.Instances;
import dev.cnflens.count.api.Outcome.Exact;
import dev.cnflens.count.problem.Translation;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.testing.RandomFormulas;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PathCountTest {
  private static final Budget ALL = Budget.unlimited();

  @Test
  void aBandHasTheAnswerThatTheSearchFinds() {
    Random random = new Random(23);
    int withModels = 0;
    for (int round = 0; round < 60; round++) {
      int variables = 10 + random.nextInt(200);
      Formula.Builder band = new Formula.Builder();
      for (int first = 0; first + 5 <= variables; first += random.nextInt(3)) {
        for (int literal : RandomFormulas.clause(random, 5, 3)) {
          band.addLiteral(literal + Integer.signum(literal) * first);
        }
        band.endClause();
      }
      Formula formula = band.build(variables);
      Question own = Instances.nonNegativeQuestion(random, variables);
      for (Question question : List.of(Question.PLAIN, own)) {
        Optional<Exact> count = PathCount.ofAnySize(Translation.of(formula, question, ALL), ALL);
        Exact searched = Counters.exact(Counters.using(List.of()), formula, question, 1);
        assertEquals(Optional.of(searched), count);
        withModels += searched.value().signum();
      }
    }
    assertTrue(withModels > 50, withModels + " with models");
  }

  /** Strings with no three zeros in a row are counted by the tribonacci numbers. */
  @Test
  void aLongChainTakesLinearSteps() {
    int variables = 30_000;
    Formula.Builder chain = new Formula.Builder();
    BigInteger[] last = {BigInteger.ONE, BigInteger.TWO, BigInteger.valueOf(4)};
    for (int v = 3; v <= variables; v++) {
      chain.addClause(v - 2, v - 1, v);
      last = new BigInteger[] {last[1], last[2], last[0].add(last[1]).add(last[2])};
    }
    Budget linear = Budget.unlimited().withSteps(300L * variables);
    assertEquals(
        new Exact(Rational.of(last[2]), true),
        Counters.count(Counters.standard(), chain.build(0), Question.PLAIN, 1, linear));
  }
}
