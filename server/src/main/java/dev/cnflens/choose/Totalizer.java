package dev.cnflens.choose;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.GrowingSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * Counts true literals in unary, as a tree of sums whose clauses are added only as far as the count
 * is asked for: the incremental totalizer of Martins, Joshi, Manquinho and Lynce. An output is
 * forced true when enough inputs are true, and never forced false.
 */
final class Totalizer {
  private final int inputs;

  /** Two, or none for a single input. */
  private final List<Totalizer> halves;

  /** Item k is true if more than k inputs are. */
  private final IntList outputs = new IntList();

  /** Before: there is a literal. */
  Totalizer(int[] literals) {
    inputs = literals.length;
    if (inputs == 1) {
      halves = List.of();
      outputs.add(literals[0]);
    } else {
      halves =
          List.of(
              new Totalizer(Arrays.copyOf(literals, inputs / 2)),
              new Totalizer(Arrays.copyOfRange(literals, inputs / 2, inputs)));
    }
  }

  int inputs() {
    return inputs;
  }

  /** A literal that is true if at least so many inputs are, from 1 to all of them. */
  int atLeast(int count, GrowingSolver solver, IntSupplier newVariable, Budget budget) {
    while (outputs.size() < count) {
      Totalizer left = halves.get(0);
      Totalizer right = halves.get(1);
      int sum = outputs.size() + 1;
      int output = newVariable.getAsInt();
      for (int i = Math.max(0, sum - right.inputs); i <= Math.min(sum, left.inputs); i++) {
        IntList clause = new IntList();
        if (i > 0) {
          clause.add(-left.atLeast(i, solver, newVariable, budget));
        }
        if (i < sum) {
          clause.add(-right.atLeast(sum - i, solver, newVariable, budget));
        }
        clause.add(output);
        solver.add(clause.toArray());
        budget.spend(clause.size());
      }
      outputs.add(output);
    }
    return outputs.get(count - 1);
  }
}
