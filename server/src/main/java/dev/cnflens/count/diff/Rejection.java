package dev.cnflens.count.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.query.MinimalCore;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Says why an assignment to the compared variables is no model of a formula. */
public final class Rejection {
  private Rejection() {}

  /**
   * The index of a clause that the assignment falsifies. If there is none, then the indices of a
   * minimal set of clauses that no values of the hidden variables satisfy.
   *
   * @param assignment the compared variables that are true
   */
  public static List<Integer> clauses(
      Formula formula, BitSet compared, BitSet assignment, Budget budget) {
    Formula.Builder residue = new Formula.Builder();
    IntList origins = new IntList();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      budget.spend(formula.length(clause));
      int[] literals = formula.literals(clause);
      if (Arrays.stream(literals)
          .noneMatch(l -> compared.get(Math.abs(l)) && assignment.get(Math.abs(l)) == (l > 0))) {
        int[] hidden = Arrays.stream(literals).filter(l -> !compared.get(Math.abs(l))).toArray();
        if (hidden.length == 0) {
          return List.of(clause);
        }
        residue.addClause(hidden);
        origins.add(clause);
      }
    }
    int[] core = MinimalCore.find(residue.build(0), budget).orElseThrow();
    return Arrays.stream(core).mapToObj(origins::get).toList();
  }
}
