package dev.cnflens.choose.cover;

import dev.cnflens.formula.IntList;
import dev.cnflens.query.ModelCursor;
import dev.cnflens.query.VariableFacts;
import dev.cnflens.query.VariableState;
import dev.cnflens.sat.Literals;
import java.util.Arrays;

/**
 * The columns of a covering sample: one for each class of tied shown variables. Column c has the
 * <em>values</em> 2c and 2c + 1, for true and false.
 *
 * <p>Column 0 stands for the forced variables, and has only the value {@link #CONSTANT}. So a
 * single value is covered exactly when its pair with that one is, and strength 1 needs no code of
 * its own.
 */
final class Columns {
  static final int CONSTANT = 0;
  static final int NONE = -1;

  private final boolean pairwise;
  private final int[] variables;
  private final int[] sizes;
  private final int[] columnByVariable;

  Columns(int[] shown, boolean pairwise, VariableFacts facts, ModelCursor cursor) {
    this.pairwise = pairwise;
    columnByVariable = new int[cursor.variables()];
    Arrays.fill(columnByVariable, NONE);
    IntList representatives = new IntList();
    int[] members = new int[shown.length + 1];
    representatives.add(NONE);
    for (int name : shown) {
      if (facts.state(name) != VariableState.OPEN) {
        members[0]++;
      } else if (facts.same(name) != 0) {
        members[columnByVariable[cursor.variableNamed(Math.abs(facts.same(name)))]]++;
      } else {
        members[representatives.size()]++;
        columnByVariable[cursor.variableNamed(name)] = representatives.size();
        representatives.add(cursor.variableNamed(name));
      }
    }
    variables = representatives.toArray();
    sizes = Arrays.copyOf(members, variables.length);
  }

  static int columnOf(int value) {
    return Literals.variable(value);
  }

  int count() {
    return variables.length;
  }

  /** A column is paired with the columns below this number, but for itself. */
  int partners(int column) {
    return pairwise || column == 0 ? count() : 1;
  }

  /** The solver's variable for a column other than 0. */
  int variable(int column) {
    return variables[column];
  }

  /** The solver's literal for a value other than the constant. */
  int literal(int value) {
    return Literals.onVariable(value, variables[columnOf(value)]);
  }

  /** The value that a solver's literal stands for, or {@link #NONE}. */
  int value(int literal) {
    int column = columnByVariable[Literals.variable(literal)];
    return column == NONE ? NONE : Literals.onVariable(literal, column);
  }

  /** A column's value in a model, which says of each literal whether it holds. */
  int valueIn(boolean[] model, int column) {
    return column == 0 || model[Literals.positive(variables[column])] ? 2 * column : 2 * column + 1;
  }

  /** How many interactions of the shown variables a pair of values stands for. */
  long interactions(int first, int second) {
    long one = sizes[columnOf(first)];
    long other = sizes[columnOf(second)];
    if (first != CONSTANT && second != CONSTANT) {
      return one * other;
    }
    long tied = first == CONSTANT ? other : one;
    return pairwise ? tied * sizes[0] + tied * (tied - 1) / 2 : tied;
  }

  /** The interactions among the forced variables, which any model covers. */
  long forcedInteractions() {
    long forced = sizes[0];
    return pairwise ? forced * (forced - 1) / 2 : forced;
  }
}
