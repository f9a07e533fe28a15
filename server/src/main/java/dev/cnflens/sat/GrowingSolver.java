package dev.cnflens.sat;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Solver.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A SAT solver on DIMACS literals that takes more clauses and variables between calls. Only
 * variables that are mentioned take room in the solver, which is rebuilt when they outgrow it.
 */
public final class GrowingSolver {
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
  private boolean searched;

  public GrowingSolver(Formula formula, Budget budget) {
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      budget.spend(formula.length(clause));
      add(formula.literals(clause));
    }
  }

  public void add(int... clause) {
    int[] normal = Numbering.normalise(encode(clause));
    if (normal != null) {
      clauses.add(normal);
    }
  }

  /** The true variables of a solution in which the assumptions hold, if there is one. */
  public Optional<BitSet> solve(int[] assumptions, Budget budget) {
    return solve(assumptions, Solver.NO_LIMIT, budget) == Verdict.SATISFIABLE
        ? Optional.of(solution(budget))
        : Optional.empty();
  }

  public Verdict solve(int[] assumptions, long conflictLimit, Budget budget) {
    int[] encoded = encode(assumptions);
    Solver ready = upToDate(budget);
    long before = ready.conflicts();
    Verdict verdict = ready.solve(encoded, conflictLimit, budget);
    searched = ready.conflicts() > before;
    if (verdict == Verdict.UNSATISFIABLE) {
      failed = ready.failedAssumptions(encoded);
    }
    return verdict;
  }

  /** Right after a call that found a solution: its true variables. */
  public BitSet solution(Budget budget) {
    Model model = Objects.requireNonNull(solver).model();
    budget.spend(numbers.size());
    BitSet solution = new BitSet();
    for (int variable = 0; variable < numbers.size(); variable++) {
      solution.set(numbers.get(variable), model.holds(Literals.positive(variable)));
    }
    return solution;
  }

  /** Whether the last call had to learn from conflicts. */
  public boolean hasSearched() {
    return searched;
  }

  /** After a call without a solution: the assumptions that its proof used. */
  public int[] failedAssumptions() {
    return Arrays.stream(failed).map(this::decode).toArray();
  }

  /**
   * The literals that unit propagation sets because of a literal, itself among them. There are none
   * if it is true anyway, and the result is empty if propagation refutes it.
   */
  public Optional<int[]> propagate(int literal, Budget budget) {
    if (solve(new int[] {literal}, 0, budget) == Verdict.UNSATISFIABLE) {
      return Optional.empty();
    }
    Trail trail = Objects.requireNonNull(solver).trail();
    return Optional.of(
        IntStream.range(trail.start(1), trail.size()).map(at -> decode(trail.get(at))).toArray());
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
      encoded[i] = Literals.withSignOf(literals[i], variable);
    }
    return encoded;
  }

  private int decode(int literal) {
    int number = numbers.get(Literals.variable(literal));
    return Literals.toDimacs(literal, number);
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
