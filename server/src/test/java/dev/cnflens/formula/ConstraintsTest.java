package dev.cnflens.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class ConstraintsTest {
  /** A clause, a loop without rounds, a loop of three rounds (one empty), and a clause. */
  private static Formula mixed() {
    Formula.Builder builder = new Formula.Builder().addClause(1, 2).beginLoop().beginLoop();
    requireByHelper(builder.beginRound(), 1);
    builder.beginRound();
    requireByHelper(builder.beginRound(), -2);
    return builder.addClause(3).build(0);
  }

  private static void requireByHelper(ConstraintSink sink, int literal) {
    int helper = sink.newHelper();
    sink.define(-helper, literal);
    sink.define(helper, -literal);
    sink.require(helper);
  }

  @Test
  void helpersFollowTheOwnVariablesWheneverThoseAppear() {
    Formula formula = mixed();
    assertEquals(3, formula.ownVariables());
    assertEquals("n=5 [1, 2] [-4, 1] [4, -1] [4] [-5, -2] [5, 2] [5] [3]", formula.toString());
  }

  @Test
  void eachClauseHasItsConstraintAndRound() {
    Constraints constraints = mixed().constraints();
    assertEquals(4, constraints.count());
    assertArrayEquals(
        new int[] {0, 2, 2, 2, 2, 2, 2, 3}, IntStream.range(0, 8).map(constraints::of).toArray());
    assertArrayEquals(
        new int[] {0, 1, 1, 1, 3, 3, 3, 4},
        IntStream.range(0, 8).map(constraints.clausesOfRounds()::of).toArray());
    assertArrayEquals(new int[] {3, 6}, constraints.assertions(2).toArray());
    assertArrayEquals(
        new int[] {0, 3}, IntStream.range(0, 4).filter(constraints::isPlain).toArray());
  }

  @Test
  void copiedConstraintsKeepTheirRoundsAndGetNewHelpers() {
    Formula formula = mixed();
    assertEquals(formula, new Formula.Builder().addConstraints(formula, 0, 4).build(3));
    assertEquals(
        "n=8 [-7, 1] [7, -1] [7] [-8, -2] [8, 2] [8]",
        new Formula.Builder().addConstraint(formula, 2).build(6).toString());
  }

  @Test
  void unitsAreFurtherPlainConstraints() {
    Formula formula = mixed();
    assertEquals(
        new Formula.Builder().addConstraints(formula, 0, 4).addClause(-1).build(3),
        formula.withUnits(-1));
  }

  @Test
  void plainClausesHaveNoHelpers() {
    Formula plain = mixed().asPlainClauses();
    assertTrue(plain.constraints().arePlain());
    assertFalse(plain.hasHelpers());
    assertNotEquals(mixed(), plain);
  }
}
