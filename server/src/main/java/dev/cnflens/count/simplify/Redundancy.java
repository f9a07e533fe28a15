package dev.cnflens.count.simplify;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.sat.Cnf;
import dev.cnflens.count.sat.IntList;
import dev.cnflens.count.sat.Literals;
import dev.cnflens.count.sat.Solver;
import dev.cnflens.count.sat.Solver.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Deletes clauses that the others imply, newest first. Encodings add such clauses to help a solver,
 * but they tie together variables that would otherwise fall into separate components.
 */
final class Redundancy {
  private static final int CONFLICTS = Integer.getInteger("rc", 10);

  private Redundancy() {}

  static void run(Draft draft, Budget budget) {
    int batchSize = 8 * (int) Math.sqrt((double) draft.size()) + 1;
    for (int next = draft.clauseLimit() - 1; next >= 0; ) {
      IntList batch = new IntList();
      for (; next >= 0 && batch.size() < batchSize; next--) {
        if (draft.isLive(next)) {
          batch.add(next);
        }
      }
      tryBatch(draft, batch, budget);
    }
  }

  private static void tryBatch(Draft draft, IntList batch, Budget budget) {
    List<int[]> clauses = new ArrayList<>();
    int firstSwitch = draft.variables();
    for (int clause = draft.clauseLimit() - 1, i = 0; clause >= 0; clause--) {
      int[] literals = draft.literals(clause);
      if (i < batch.size() && batch.get(i) == clause) {
        literals = Arrays.copyOf(literals, literals.length + 1);
        literals[literals.length - 1] = Literals.positive(firstSwitch + i++);
      }
      if (draft.isLive(clause)) {
        clauses.add(literals);
      }
    }
    Solver solver = new Solver(new Cnf(firstSwitch + batch.size(), clauses.toArray(new int[0][])));
    budget.spend(5 * draft.size());
    for (int i = 0; i < batch.size(); i++) {
      int[] literals = draft.literals(batch.get(i));
      IntList assumptions = new IntList();
      for (int literal : literals) {
        assumptions.add(Literals.not(literal));
      }
      for (int k = i + 1; k < batch.size(); k++) {
        assumptions.add(Literals.negative(firstSwitch + k));
      }
      boolean implied =
          solver.solve(assumptions.toArray(), CONFLICTS, budget) == Verdict.UNSATISFIABLE;
      solver.trail().backtrack(0);
      solver.addFact(
          implied ? Literals.positive(firstSwitch + i) : Literals.negative(firstSwitch + i));
      if (implied) {
        draft.delete(batch.get(i));
      }
    }
  }
}
