package dev.cnflens.sat;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Adjacency;
import java.util.function.IntUnaryOperator;

/** Lists the indices of the clauses that hold each literal or variable, in rising order. */
public final class Occurrences {
  private Occurrences() {}

  public static Adjacency byLiteral(int variables, int[][] clauses, Budget budget) {
    return of(2 * variables, clauses, literal -> literal, budget);
  }

  public static Adjacency byVariable(int variables, int[][] clauses, Budget budget) {
    return of(variables, clauses, Literals::variable, budget);
  }

  private static Adjacency of(int lists, int[][] clauses, IntUnaryOperator listOf, Budget budget) {
    Adjacency.Builder builder = new Adjacency.Builder(lists);
    for (int index = 0; index < clauses.length; index++) {
      budget.spend(clauses[index].length);
      for (int literal : clauses[index]) {
        builder.add(listOf.applyAsInt(literal), index);
      }
    }
    return builder.build();
  }
}
