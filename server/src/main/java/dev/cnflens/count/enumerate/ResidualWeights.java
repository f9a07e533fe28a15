package dev.cnflens.count.enumerate;

import static dev.cnflens.count.enumerate.Residual.bit;
import static dev.cnflens.count.enumerate.Residual.lowestLiteral;
import static dev.cnflens.count.enumerate.Residual.word;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.MutableCount;
import java.math.BigInteger;

/** What the assigned and the free variables of a {@link Residual} multiply a count by. */
final class ResidualWeights {
  private static final int OPERATIONS_PER_WORD = 4;

  private final CountingInstance problem;

  /** The set of the shown variables' literals, and that of the literals that do not weigh 1. */
  private final long[] shown;

  private final long[] weighted;

  /** By variable. */
  private final BigInteger[] freeWeights;

  ResidualWeights(CountingInstance problem, Residual whole) {
    this.problem = problem;
    shown = new long[whole.possible.length];
    weighted = new long[shown.length];
    freeWeights = new BigInteger[problem.variables()];
    for (int literal = 0; literal < 2 * problem.variables(); literal++) {
      shown[word(literal)] |= problem.isHidden(variable(literal)) ? 0 : bit(literal);
      weighted[word(literal)] |= problem.weight(literal).equals(BigInteger.ONE) ? 0 : bit(literal);
      freeWeights[variable(literal)] = problem.freeWeight(variable(literal));
    }
  }

  /** For the literals that are open above and true below. Gives the operations that it took. */
  long multiplyByAssigned(MutableCount count, Residual above, Residual below) {
    long operations = 1;
    for (int word = 0; problem.isWeighted() && word < weighted.length; word++) {
      long assigned = above.open(word) & ~below.possible[word ^ 1];
      for (long left = assigned & weighted[word]; left != 0; left &= left - 1) {
        count.multiply(problem.weight(lowestLiteral(word, left)));
        operations += OPERATIONS_PER_WORD * (long) count.words();
      }
    }
    return operations;
  }

  /**
   * For the open variables of a residual that has no clause left. Gives the operations that it
   * took.
   */
  long multiplyByOpen(MutableCount count, Residual residual) {
    long operations = shown.length / 2;
    for (int word = 0; word < shown.length; word += 2) {
      for (long left = residual.open(word) & shown[word]; left != 0; left &= left - 1) {
        count.multiply(freeWeights[variable(lowestLiteral(word, left))]);
        operations += count.words();
      }
    }
    return operations;
  }
}
