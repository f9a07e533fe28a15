package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A solver whose clauses can be switched on and off from call to call, round by round. The
 * assertions of a round gain a selector literal, and are on while that literal is assumed false.
 * Definitions exclude nothing, so they are always on. A plain clause is a round of its own.
 */
final class SelectorSolver {
  /** The formula's index of each selector's round. */
  private final int[] rounds;

  private final int firstSelector;
  private final Solver solver;
  private int[] assumptions = {};

  SelectorSolver(EncodedFormula formula, Budget budget) {
    firstSelector = formula.variables();
    Constraints constraints = formula.constraints();
    IntList selected = new IntList();
    int[] indices = formula.indices();
    int[][] clauses = new int[indices.length][];
    for (int i = 0; i < clauses.length; i++) {
      int[] clause = formula.clause(indices[i]);
      budget.spend(clause.length);
      boolean isAssertion = !constraints.isDefinition(indices[i]);
      clauses[i] = Arrays.copyOf(clause, clause.length + (isAssertion ? 1 : 0));
      if (isAssertion) {
        int round = constraints.clausesOfRounds().of(indices[i]);
        if (selected.isEmpty() || selected.get(selected.size() - 1) != round) {
          selected.add(round);
        }
        clauses[i][clause.length] = Literals.positive(firstSelector + selected.size() - 1);
      }
    }
    rounds = selected.toArray();
    solver = new Solver(new Cnf(firstSelector + rounds.length, clauses), budget);
  }

  /** Whether the rounds that are {@code on} have a model with some literals. */
  Verdict solve(IntPredicate on, int[] literals, long conflictLimit, Budget budget) {
    assumptions = Arrays.copyOf(literals, literals.length + rounds.length);
    for (int i = 0; i < rounds.length; i++) {
      int off = Literals.positive(firstSelector + i);
      assumptions[literals.length + i] = on.test(rounds[i]) ? Literals.not(off) : off;
    }
    budget.spend(assumptions.length);
    return solver.solve(assumptions, conflictLimit, budget);
  }

  /**
   * If the rounds that are {@code on} have no model with some literals, those of them that the
   * proof used.
   */
  Optional<BitSet> refute(IntPredicate on, int[] literals, Budget budget) {
    if (solve(on, literals, Solver.NO_LIMIT, budget) == Verdict.SATISFIABLE) {
      return Optional.empty();
    }
    BitSet used = new BitSet();
    for (int literal : solver.failedAssumptions(assumptions)) {
      if (Literals.variable(literal) >= firstSelector) {
        used.set(rounds[Literals.variable(literal) - firstSelector]);
      }
    }
    return Optional.of(used);
  }

  /** As {@link #refute}, for each of several sets of literals. */
  Optional<BitSet> refuteAll(IntPredicate on, List<int[]> cases, Budget budget) {
    BitSet used = new BitSet();
    for (int[] literals : cases) {
      Optional<BitSet> more = refute(on, literals, budget);
      if (more.isEmpty()) {
        return more;
      }
      used.or(more.get());
    }
    return Optional.of(used);
  }

  /** After a call that refuted nothing: by literal, whether it holds in the model found. */
  boolean[] model() {
    return solver.model().copy();
  }
}
