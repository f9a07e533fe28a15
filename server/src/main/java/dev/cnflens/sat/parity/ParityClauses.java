package dev.cnflens.sat.parity;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The XOR constraints that clauses spell out, and the other clauses. A constraint on k variables is
 * 2^(k − 1) clauses on them that stand together, in any order, as encoders write them. A unit
 * clause and the two clauses of an equivalence are the cases 1 and 2.
 */
public final class ParityClauses {
  private static final int MOST_VARIABLES = 16;

  public final List<Parity> parities = new ArrayList<>();

  private final List<int[]> others = new ArrayList<>();

  /** The clauses in the constraints of three or more variables. */
  public int longOnes;

  public ParityClauses(Cnf cnf, Budget budget) {
    int[][] clauses = cnf.clauses();
    budget.spend(clauses.length);
    for (int first = 0; first < clauses.length; ) {
      int[] clause = clauses[first];
      if (startsConstraint(clauses, first)) {
        int[] variables = Arrays.stream(clause).map(Literals::variable).toArray();
        parities.add(new Parity(variables, Integer.bitCount(signs(clause)) % 2 == 0));
        first += 1 << (clause.length - 1);
        longOnes += clause.length > 2 ? 1 << (clause.length - 1) : 0;
      } else {
        others.add(clauses[first++]);
      }
    }
  }

  /** Adds the clauses that belong to no constraint, and gives their variables. */
  public BitSet addOthersTo(List<int[]> clauses) {
    clauses.addAll(others);
    BitSet variables = new BitSet();
    for (int[] clause : others) {
      for (int literal : clause) {
        variables.set(variable(literal));
      }
    }
    return variables;
  }

  private static boolean startsConstraint(int[][] clauses, int first) {
    int length = clauses[first].length;
    if (length == 0 || length > MOST_VARIABLES) {
      return false;
    }
    int end = first + (1 << (length - 1));
    if (end > clauses.length || !isAlike(clauses[first], clauses[end - 1])) {
      return false;
    }
    BitSet seen = new BitSet();
    for (int i = first; i < end; i++) {
      if (!isAlike(clauses[first], clauses[i]) || seen.get(signs(clauses[i]))) {
        return false;
      }
      seen.set(signs(clauses[i]));
    }
    return true;
  }

  /** Whether two clauses have the same variables, and differ in an even number of signs. */
  private static boolean isAlike(int[] one, int[] other) {
    if (one.length != other.length) {
      return false;
    }
    for (int i = 0; i < one.length; i++) {
      if (variable(one[i]) != variable(other[i])) {
        return false;
      }
    }
    return Integer.bitCount(signs(one) ^ signs(other)) % 2 == 0;
  }

  /** Bit i is set if the literal at i is negative. */
  private static int signs(int[] clause) {
    int signs = 0;
    for (int i = 0; i < clause.length; i++) {
      signs |= (Literals.isPositive(clause[i]) ? 0 : 1) << i;
    }
    return signs;
  }
}
