package dev.cnflens.syntax.encode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.encode.Expression.And;
import dev.cnflens.syntax.encode.Expression.Cardinality;
import dev.cnflens.syntax.encode.Expression.Not;
import dev.cnflens.syntax.encode.Expression.Operand;
import dev.cnflens.syntax.encode.Expression.Or;
import dev.cnflens.syntax.encode.Expression.Xor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EncoderTest {
  private final Random random = new Random(21);
  private final Encoder encoder = new Encoder(Budget.unlimited());

  private static int[] upTo(int n) {
    return IntStream.rangeClosed(1, n).toArray();
  }

  private int[] randomLiterals(int count, int variables) {
    return random.ints(count, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private Expression randomExpression(int depth, int operands, int mostParts) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return new Operand(random.nextInt(operands));
    }
    List<Expression> parts =
        Stream.generate(() -> randomExpression(depth - 1, operands, mostParts))
            .limit(random.nextInt(mostParts + 1))
            .toList();
    int least = random.nextInt(parts.size() + 3) - 1;
    return switch (random.nextInt(5)) {
      case 0 -> new Not(randomExpression(depth, operands, mostParts));
      case 1 -> new And(parts);
      case 2 -> new Or(parts);
      case 3 -> new Xor(parts);
      default -> new Cardinality(least, least - 1 + random.nextInt(parts.size() + 2), parts);
    };
  }

  private static boolean holds(Expression expression, int[] literals, boolean[] values) {
    if (expression instanceof Operand operand) {
      return isTrue(literals[operand.index()], values);
    } else if (expression instanceof Not not) {
      return !holds(not.negated(), literals, values);
    } else if (expression instanceof And and) {
      return trueParts(and.parts(), literals, values) == and.parts().size();
    } else if (expression instanceof Or or) {
      return trueParts(or.parts(), literals, values) > 0;
    } else if (expression instanceof Xor xor) {
      return trueParts(xor.parts(), literals, values) % 2 == 1;
    }
    Cardinality cardinality = (Cardinality) expression;
    long count = trueParts(cardinality.parts(), literals, values);
    return cardinality.least() <= count && count <= cardinality.most();
  }

  private static long trueParts(List<Expression> parts, int[] literals, boolean[] values) {
    return parts.stream().filter(part -> holds(part, literals, values)).count();
  }

  private static boolean isTrue(int literal, boolean[] values) {
    return values[Math.abs(literal)] == literal > 0;
  }

  private boolean[] randomValues(int variables, double share) {
    boolean[] values = new boolean[variables + 1];
    for (int variable = 1; variable <= variables; variable++) {
      values[variable] = random.nextDouble() < share;
    }
    return values;
  }

  private static Formula clauses(Encoding encoding, int variables) {
    Formula.Builder builder = new Formula.Builder();
    encoding.addTo(builder.beginConstraint());
    return builder.build(variables);
  }

  /** Checks that the definitions force each helper and hold; then evaluates the assertions. */
  private static boolean accepts(Encoding encoding, boolean[] ownValues) {
    int own = ownValues.length - 1;
    Formula formula = clauses(encoding, own);
    assertEquals(own + encoding.helpers(), formula.variables());
    boolean[] values = Arrays.copyOf(ownValues, formula.variables() + 1);
    boolean[] forced = new boolean[values.length];
    for (int clause = 0; clause < encoding.definitions(); clause++) {
      Clause literals = formula.clause(clause);
      int defined = literals.literal(literals.size() - 1);
      assertTrue(Math.abs(defined) > own);
      if (Arrays.stream(literals.toArray()).noneMatch(l -> l != defined && isTrue(l, values))) {
        values[Math.abs(defined)] = defined > 0;
        forced[Math.abs(defined)] = true;
      }
    }
    assertTrue(IntStream.range(own + 1, values.length).allMatch(helper -> forced[helper]));
    assertTrue(satisfies(values, formula, 0, encoding.definitions()));
    return satisfies(values, formula, encoding.definitions(), formula.clauseCount());
  }

  private static boolean satisfies(boolean[] values, Formula formula, int from, int to) {
    return IntStream.range(from, to)
        .allMatch(c -> Arrays.stream(formula.literals(c)).anyMatch(l -> isTrue(l, values)));
  }

  @Test
  void randomRulesHoldExactlyWhereTheirClausesDo() throws RuleTooLarge {
    int withHelpers = 0;
    for (int round = 0; round < 600; round++) {
      int variables = 1 + random.nextInt(40);
      int[] literals = randomLiterals(40, variables);
      int depth = 1 + random.nextInt(3);
      Expression rule = randomExpression(depth, literals.length, depth == 1 ? 30 : 6);
      Encoding encoding = encoder.encode(rule, literals);
      withHelpers += Integer.signum(encoding.helpers());
      for (int i = 0; i < 20; i++) {
        boolean[] values = randomValues(variables, random.nextDouble());
        assertEquals(holds(rule, literals, values), accepts(encoding, values), rule::toString);
      }
    }
    assertTrue(withHelpers > 50, withHelpers + " with helpers");
  }

  @Test
  void everyBoundOfACardinalityIsExact() throws RuleTooLarge {
    int n = 19;
    for (int least = 0; least <= n; least++) {
      for (int most : new int[] {least, least + 3, Integer.MAX_VALUE}) {
        Encoding encoding = encoder.cardinality(least, most, upTo(n));
        boolean[] values = new boolean[n + 1];
        for (int count = 0; count <= n; count++) {
          assertEquals(least <= count && count <= most, accepts(encoding, values));
          values[1 + count * 7 % n] = true;
        }
      }
    }
  }

  @Test
  void aSmallRuleGetsTheClausesOfItsClauseForm() throws RuleTooLarge {
    for (int round = 0; round < 300; round++) {
      int[] literals = randomLiterals(12, 8);
      Expression rule = randomExpression(3, literals.length, 3);
      Encoding encoding = encoder.encode(rule, literals);
      assertEquals(0, encoding.helpers());
      Formula plain =
          Formula.of(8, ClauseForm.of(rule, literals, Budget.unlimited()).toArray(int[][]::new));
      Formula distributed =
          Formula.of(
              8,
              ClauseForm.sorted(new Distribution(literals, Budget.unlimited()).clauses(rule, true))
                  .toArray(int[][]::new));
      for (int i = 0; i < 20; i++) {
        boolean[] values = randomValues(8, 0.5);
        assertEquals(satisfies(values, plain, 0, plain.clauseCount()), accepts(encoding, values));
        assertEquals(
            holds(rule, literals, values),
            satisfies(values, distributed, 0, distributed.clauseCount()));
      }
    }
    assertEquals(
        "n=9 [4, 9, 2] [-4, -9] [-4, -2] [-9, -2]",
        clauses(encoder.encode(exactly(1, 3), new int[] {4, 9, 2}), 9).toString());
    assertEquals(0, encoder.cardinality(1, 1, upTo(81)).helpers());
  }

  private static Expression exactly(int k, int n) {
    return new Cardinality(k, k, IntStream.range(0, n).<Expression>mapToObj(Operand::new).toList());
  }

  @Test
  void aLargeRuleGrowsLittleFasterThanItsText() throws RuleTooLarge {
    for (int k : new int[] {1, 5, 10, 4999}) {
      assertTrue(encoder.cardinality(k, k, upTo(5000)).clauseCount() <= 32 * 5000);
    }
    assertTrue(encoder.cardinality(500, 500, upTo(1000)).clauseCount() <= 70 * 1000);
    assertTrue(encoder.parity(upTo(5000)).clauseCount() <= 4 * 5000);
  }

  @Test
  void theRoundsOfALoopAreTranslatedOnce() throws RuleTooLarge {
    Encoder limited = new Encoder(Budget.unlimited().withSteps(300_000));
    for (int round = 0; round < 10_000; round++) {
      int[] literals = IntStream.rangeClosed(round + 1, round + 9).toArray();
      assertEquals(37, limited.encode(exactly(1, 9), literals).clauseCount());
    }
  }

  @Test
  void refusesAFileBeyondTheLimitsWithoutWritingItsClauses() {
    Encoder limited = new Encoder(Budget.unlimited().withSteps(10_000_000));
    Expression rule = exactly(1, 80);
    int[] literals = upTo(80);
    RuleTooLarge refusal =
        assertThrows(
            RuleTooLarge.class,
            () -> {
              for (int round = 0; round < 20_000; round++) {
                limited.encode(rule, literals);
              }
            });
    assertTrue(String.valueOf(refusal.getMessage()).contains("100,000,000 literals"));
  }
}
