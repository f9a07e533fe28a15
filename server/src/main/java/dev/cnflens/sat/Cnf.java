package dev.cnflens.sat;

import dev.cnflens.formula.Adjacency;

/**
 * Clauses as the engine takes them: each a sorted array of {@link Literals} on distinct variables.
 * The arrays are shared, and nobody writes to them.
 */
public final class Cnf {
  private final int variables;
  private final int[][] clauses;
  private final long size;

  public Cnf(int variables, int[][] clauses) {
    this.variables = variables;
    this.clauses = clauses;
    long literals = 0;
    for (int[] clause : clauses) {
      literals += clause.length;
    }
    size = literals;
  }

  public int variables() {
    return variables;
  }

  public int[][] clauses() {
    return clauses;
  }

  /** The number of literals in all clauses. */
  public long size() {
    return size;
  }

  /** For each literal, the literals that binary clauses make true once it is true. */
  public Adjacency implications() {
    Adjacency.Builder builder = new Adjacency.Builder(2 * variables);
    for (int[] clause : clauses) {
      if (clause.length == 2) {
        builder.add(Literals.not(clause[0]), clause[1]);
        builder.add(Literals.not(clause[1]), clause[0]);
      }
    }
    return builder.build();
  }
}
