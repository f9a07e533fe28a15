package dev.cnflens.testing;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** The oracle: tries every assignment. Bit v − 1 of an assignment is the value of variable v. */
public final class TruthTable {
  private TruthTable() {}

  public static boolean isTrue(int literal, int assignment) {
    return ((assignment >> (Math.abs(literal) - 1)) & 1) == (literal > 0 ? 1 : 0);
  }

  public static boolean satisfies(Formula formula, int clause, int assignment) {
    for (int i = 0; i < formula.length(clause); i++) {
      if (isTrue(formula.literal(clause, i), assignment)) {
        return true;
      }
    }
    return false;
  }

  public static boolean satisfies(Formula formula, int assignment) {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      if (!satisfies(formula, clause, assignment)) {
        return false;
      }
    }
    return true;
  }

  public static IntStream assignments(Formula formula) {
    return IntStream.range(0, 1 << formula.variables());
  }

  public static int[] models(Formula formula) {
    return assignments(formula).filter(assignment -> satisfies(formula, assignment)).toArray();
  }

  public static BigInteger count(Formula formula) {
    return BigInteger.valueOf(models(formula).length);
  }

  public static Rational answer(Formula formula, Question question) {
    return answer(formula.variables(), IntStream.of(models(formula)), question);
  }

  public static Rational answer(int variables, IntStream models, Question question) {
    int[] shown = IntStream.rangeClosed(1, variables).filter(question::isShown).toArray();
    int mask = IntStream.of(shown).map(variable -> 1 << (variable - 1)).sum();
    Rational sum = Rational.ZERO;
    for (int model : models.map(m -> m & mask).distinct().toArray()) {
      Rational product = Rational.ONE;
      for (int variable : shown) {
        Weight weight = question.weight(variable);
        product = product.multiply(isTrue(variable, model) ? weight.positive() : weight.negative());
      }
      sum = sum.add(product);
    }
    return sum.multiply(question.factor());
  }
}
