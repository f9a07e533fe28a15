package dev.cnflens.count.diff;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import dev.cnflens.sat.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A SAT solver on DIMACS literals that takes more clauses and variables between calls. Only
 * variables that are mentioned take room in the solver, which is rebuilt when they outgrow it.
 */
final class GrowingSolver {
  private static final int SPARE_VARIABLES = 64;

  private final List<int[]> clauses = new ArrayList<>();

  /** By the solver's variable: its DIMACS number. */
  private final IntList numbers = new IntList();

  /** By DIMACS number: the solver's variable plus 1, or 0. */
  private final IntList slots = new IntList();

  private @Nullable Solver solver;
  private int capacity;
  private int clausesInSolver;
  private int[] failed = {};

  GrowingSolver(Formula formula, Budget budget) {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      budget.spend(formula.length(clause));
      add(formula.literals(clause));
    }
  }

  void add(int... clause) {
    int[] normal = Numbering.normalise(encode(clause));
    if (normal != null) {
      clauses.add(normal);
    }
  }

  /** The true variables of a solution in which the assumptions hold, if there is one. */
  Optional<BitSet> solve(int[] assumptions, Budget budget) {
    int[] encoded = encode(assumptions);
    Solver ready = upToDate(budget);
    if (!ready.isSatisfiable(budget, encoded)) {
      failed = ready.failedAssumptions(encoded);
      return Optional.empty();
    }
    budget.spend(numbers.size());
    BitSet solution = new BitSet();
    for (int variable = 0; variable < numbers.size(); variable++) {
      solution.set(numbers.get(variable), ready.model().holds(Literals.positive(variable)));
    }
    return Optional.of(solution);
  }

  /** After a call without a solution: the variables of the assumptions that its proof used. */
  int[] failedVariables() {
    return Arrays.stream(failed).map(literal -> numbers.get(Literals.variable(literal))).toArray();
  }

  private Solver upToDate(Budget budget) {
    Solver current = solver;
    if (current == null || numbers.size() > capacity) {
      capacity = numbers.size() + (current == null ? SPARE_VARIABLES : numbers.size() / 2);
      Cnf cnf = new Cnf(capacity, clauses.toArray(int[][]::new));
      budget.spend(cnf.size());
      current = new Solver(cnf, budget);
      solver = current;
      clausesInSolver = clauses.size();
    }
    while (clausesInSolver < clauses.size()) {
      current.addClause(clauses.get(clausesInSolver++));
    }
    return current;
  }

  private int[] encode(int[] literals) {
    int[] encoded = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      int variable = variable(Math.abs(literals[i]));
      encoded[i] = literals[i] > 0 ? Literals.positive(variable) : Literals.negative(variable);
    }
    return encoded;
  }

  private int variable(int number) {
    while (slots.size() <= number) {
      slots.add(0);
    }
    if (slots.get(number) == 0) {
      numbers.add(number);
      slots.set(number, numbers.size());
    }
    return slots.get(number) - 1;
  }
}
