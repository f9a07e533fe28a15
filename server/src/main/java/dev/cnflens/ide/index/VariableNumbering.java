package dev.cnflens.ide.index;

import dev.cnflens.formula.Formula;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers variables so that a table with an entry for each is no larger than the formula, even if
 * its only clause is {@code 10000000 0}. Most formulas keep their own numbers.
 */
final class VariableNumbering {
  private static final int ALWAYS_AFFORDABLE = 1 << 16;

  private final int count;

  /** The variables that occur, ascending, or null if each is its own number. */
  private final int @Nullable [] sparse;

  private VariableNumbering(int count, int @Nullable [] sparse) {
    this.count = count;
    this.sparse = sparse;
  }

  static VariableNumbering of(Formula formula) {
    if (formula.variables() <= ALWAYS_AFFORDABLE + formula.literalCount()) {
      return new VariableNumbering(formula.variables() + 1, null);
    }
    int[] used =
        IntStream.range(0, formula.clauseCount())
            .flatMap(clause -> IntStream.of(formula.literals(clause)))
            .map(Math::abs)
            .sorted()
            .distinct()
            .toArray();
    return new VariableNumbering(used.length, used);
  }

  /** One more than the highest code. */
  int codeLimit() {
    return 2 * count;
  }

  /** The code of a literal whose variable occurs. */
  int code(int literal) {
    int variable = Math.abs(literal);
    int number = sparse == null ? variable : Arrays.binarySearch(sparse, variable);
    return 2 * number + (literal < 0 ? 1 : 0);
  }
}
