package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Marks;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the gate that defines a variable. Its clauses are one if no assignment to their other
 * variables allows it both values, that is, if they contradict each other once it is struck out.
 */
final class Definitions {
  private static final int CONFLICTS = 200;

  private final ClauseDatabase database;
  private final Marks isLocal;
  private final int[] localOf;
  private final IntList locals = new IntList();

  Definitions(ClauseDatabase database) {
    this.database = database;
    isLocal = new Marks(database.variables());
    localOf = new int[database.variables()];
  }

  /**
   * Those of a variable's clauses that define it on their own, as positions in {@code clauses};
   * empty if they do not. Any gate is found this way, whatever its kind.
   */
  BitSet gate(int variable, int[] clauses, Budget budget) {
    List<int[]> struck = strikeOut(variable, clauses);
    int firstSwitch = locals.size();
    int[] assumptions = new int[clauses.length];
    for (int i = 0; i < clauses.length; i++) {
      int[] clause = Arrays.copyOf(struck.get(i), struck.get(i).length + 1);
      clause[clause.length - 1] = Literals.positive(firstSwitch + i);
      assumptions[i] = Literals.negative(firstSwitch + i);
      struck.set(i, clause);
    }
    Cnf cnf = new Cnf(firstSwitch + clauses.length, struck.toArray(new int[0][]));
    budget.spend(500 + 20 * cnf.size());
    Solver solver = new Solver(cnf, budget);
    BitSet gate = new BitSet();
    if (solver.solve(assumptions, CONFLICTS, budget) == Verdict.UNSATISFIABLE) {
      for (int literal : solver.failedAssumptions(assumptions)) {
        gate.set(variable(literal) - firstSwitch);
      }
    }
    return gate;
  }

  private List<int[]> strikeOut(int variable, int[] clauses) {
    isLocal.clear();
    locals.clear();
    List<int[]> struck = new ArrayList<>();
    for (int clause : clauses) {
      struck.add(localise(clause, variable));
    }
    return struck;
  }

  /** A clause without one variable, on variables numbered as they are met. */
  private int[] localise(int clause, int without) {
    IntList local = new IntList();
    for (int literal : database.literals(clause)) {
      int variable = variable(literal);
      if (variable != without) {
        if (isLocal.add(variable)) {
          localOf[variable] = locals.size();
          locals.add(variable);
        }
        local.add(Literals.onVariable(literal, localOf[variable]));
      }
    }
    int[] sorted = local.toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
