package dev.cnflens.formula;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The variables that occur in a formula, indexed from 0 in ascending order, so that a method's
 * memory does not grow with the variables that are only declared.
 */
public final class UsedVariables {
  private final int[] variables;

  public UsedVariables(Formula formula) {
    BitSet used = new BitSet();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      for (int i = 0; i < formula.length(clause); i++) {
        used.set(Math.abs(formula.literal(clause, i)));
      }
    }
    variables = new int[used.cardinality()];
    for (int index = 0, variable = 0; index < variables.length; index++) {
      variable = used.nextSetBit(variable + 1);
      variables[index] = variable;
    }
  }

  public int count() {
    return variables.length;
  }

  /** The index of a literal's variable, which must occur. */
  public int indexOf(int literal) {
    int variable = Math.abs(literal);
    boolean noGapBelow = variable <= variables.length && variables[variable - 1] == variable;
    return noGapBelow ? variable - 1 : Arrays.binarySearch(variables, variable);
  }

  public int variable(int index) {
    return variables[index];
  }
}
