package dev.cnflens.ide.index;

import dev.cnflens.formula.Formula;
import dev.cnflens.formula.UsedVariables;
import org.jspecify.annotations.Nullable;

/**
 * Numbers variables so that a table with an entry for each is no larger than the formula, even if
 * its only clause is {@code 10000000 0}. Most formulas keep their own numbers.
 */
final class VariableNumbering {
  private static final int ALWAYS_AFFORDABLE = 1 << 16;

  private final int count;

  /** The variables that occur, or null if each is its own number. */
  private final @Nullable UsedVariables sparse;

  private VariableNumbering(int count, @Nullable UsedVariables sparse) {
    this.count = count;
    this.sparse = sparse;
  }

  static VariableNumbering of(Formula formula) {
    if (formula.variables() <= ALWAYS_AFFORDABLE + formula.literalCount()) {
      return new VariableNumbering(formula.variables() + 1, null);
    }
    UsedVariables used = new UsedVariables(formula);
    return new VariableNumbering(used.count(), used);
  }

  /** One more than the highest code. */
  int codeLimit() {
    return 2 * count;
  }

  /** The code of a literal whose variable occurs. */
  int code(int literal) {
    int number = sparse == null ? Math.abs(literal) : sparse.indexOf(literal);
    return 2 * number + (literal < 0 ? 1 : 0);
  }
}
