package dev.cnflens.sat;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.UsedVariables;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the variables that a formula uses from 0, in their order, so that the engine's arrays do
 * not grow with variables that are only declared. A variable's <em>name</em> is its DIMACS number.
 */
public final class Numbering {
  private final Formula formula;
  private final int[] names;
  private final int[] variableByName;

  public Numbering(Formula formula) {
    this.formula = formula;
    UsedVariables used = new UsedVariables(formula);
    names = new int[used.count()];
    variableByName = new int[names.length == 0 ? 0 : used.variable(names.length - 1) + 1];
    for (int variable = 0; variable < names.length; variable++) {
      names[variable] = used.variable(variable);
      variableByName[names[variable]] = variable;
    }
  }

  /** Each variable's name, in rising order. */
  public int[] names() {
    return names;
  }

  /** The formula without its tautologies. */
  public Cnf cnf(Budget budget) {
    int[][] clauses = new int[formula.clauseCount()][];
    int count = 0;
    for (int index = 0; index < formula.clauseCount(); index++) {
      budget.spend(formula.length(index));
      int[] clause = clause(index);
      if (clause != null) {
        clauses[count++] = clause;
      }
    }
    return new Cnf(names.length, Arrays.copyOf(clauses, count));
  }

  /** One of the formula's clauses, or null if it is a tautology. */
  public int @Nullable [] clause(int index) {
    int[] literals = new int[formula.length(index)];
    for (int i = 0; i < literals.length; i++) {
      int written = formula.literal(index, i);
      int variable = variableByName[Math.abs(written)];
      literals[i] = Literals.withSignOf(written, variable);
    }
    return normalise(literals);
  }

  /** Sorts literals in place and gives them without repeats, or null for a tautology. */
  public static int @Nullable [] normalise(int[] literals) {
    if (literals.length == 2 && literals[0] > literals[1]) {
      int first = literals[0];
      literals[0] = literals[1];
      literals[1] = first;
    } else if (literals.length > 2) {
      Arrays.sort(literals);
    }
    int size = 0;
    for (int literal : literals) {
      if (size > 0 && literals[size - 1] == Literals.not(literal)) {
        return null;
      }
      if (size == 0 || literals[size - 1] != literal) {
        literals[size++] = literal;
      }
    }
    return size == literals.length ? literals : Arrays.copyOf(literals, size);
  }
}
