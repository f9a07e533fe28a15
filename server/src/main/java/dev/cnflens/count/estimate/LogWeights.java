package dev.cnflens.count.estimate;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;

/** A problem's weights as natural logarithms. Needs weights of at least 0. */
final class LogWeights {
  /** The logarithm of 0. */
  static final double ZERO = Double.NEGATIVE_INFINITY;

  private final double[] literals;
  private final double[] free;

  LogWeights(CountingInstance problem) {
    literals = new double[2 * problem.variables()];
    free = new double[problem.variables()];
    for (int literal = 0; literal < literals.length; literal++) {
      literals[literal] = log(problem.weight(literal));
    }
    for (int variable = 0; variable < free.length; variable++) {
      free[variable] = log(problem.freeWeight(variable));
    }
  }

  static double log(BigInteger value) {
    int shift = Math.max(0, value.bitLength() - Long.SIZE);
    return Math.log(value.shiftRight(shift).doubleValue()) + shift * Math.log(2);
  }

  /** The logarithm of the sum of two numbers that are given as logarithms. */
  static double sum(double left, double right) {
    double larger = Math.max(left, right);
    return Double.isInfinite(larger)
        ? larger
        : larger + Math.log1p(Math.exp(-Math.abs(left - right)));
  }

  static double sum(double[] logs) {
    double sum = ZERO;
    for (double log : logs) {
      sum = sum(sum, log);
    }
    return sum;
  }

  double of(int literal) {
    return literals[literal];
  }

  /** What a variable contributes when no clause constrains it. */
  double ofFree(int variable) {
    return free[variable];
  }

  /** How much more a literal weighs than its negation, as a logarithm. */
  double odds(int literal) {
    return literals[literal] - literals[Literals.not(literal)];
  }
}
