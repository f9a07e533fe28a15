package dev.cnflens.count;

import dev.cnflens.formula.Formula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The oracle beyond a truth table: splits on a shortest clause, and is clever in no other way. */
final class Backtracker {
  private Backtracker() {}

  static BigInteger count(Formula formula) {
    return count(Instances.clauses(formula), formula.variables());
  }

  private static BigInteger count(List<int[]> clauses, int open) {
    if (clauses.isEmpty()) {
      return BigInteger.ONE.shiftLeft(open);
    }
    int[] shortest = clauses.stream().min(Comparator.comparingInt(c -> c.length)).orElseThrow();
    if (shortest.length == 0) {
      return BigInteger.ZERO;
    }
    return count(assign(clauses, shortest[0]), open - 1)
        .add(count(assign(clauses, -shortest[0]), open - 1));
  }

  private static List<int[]> assign(List<int[]> clauses, int literal) {
    List<int[]> rest = new ArrayList<>();
    for (int[] clause : clauses) {
      int[] kept = new int[clause.length];
      int size = 0;
      boolean satisfied = false;
      for (int other : clause) {
        satisfied |= other == literal;
        kept[size] = other;
        size += other == -literal ? 0 : 1;
      }
      if (!satisfied) {
        rest.add(size == clause.length ? clause : Arrays.copyOf(kept, size));
      }
    }
    return rest;
  }
}
