package dev.cnflens.sat.parity;

import dev.cnflens.sat.Literals;
import java.util.List;

/** An XOR constraint: an odd or an even number of some distinct, rising variables is true. */
public final class Parity {
  public final int[] variables;
  final boolean isOdd;

  Parity(int[] variables, boolean isOdd) {
    this.variables = variables;
    this.isOdd = isOdd;
  }

  /** The literals in the clauses of a constraint of so many variables. */
  static long size(int variables) {
    return (long) variables << Math.max(0, variables - 1);
  }

  /** Adds one clause against each assignment of the wrong parity. */
  public void addClausesTo(List<int[]> clauses) {
    for (int trueOnes = 0; trueOnes < 1 << variables.length; trueOnes++) {
      if ((Integer.bitCount(trueOnes) % 2 == 1) != isOdd) {
        int[] clause = new int[variables.length];
        for (int i = 0; i < clause.length; i++) {
          clause[i] = Literals.positive(variables[i]) + (trueOnes >> i & 1);
        }
        clauses.add(clause);
      }
    }
  }
}
