package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.HelperTable;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Cnf;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Numbering;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import dev.cnflens.sat.Trail;
import dev.cnflens.sat.parity.SolvedForm;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A stack of decisions, always with a model that agrees with them. A decision against the model
 * repairs it, which costs about as much as the values that change. Literals are the engine's.
 *
 * <p>A call that its budget stops leaves the stack as it was.
 */
public final class ModelCursor {
  private static final long BYTES_PER_LITERAL = 40;
  private static final long BYTES_PER_VARIABLE = 200;

  private final int[] names;
  private final Solver solver;

  /** For each decision, how to restore the model that was there before it. */
  private final IntList marks = new IntList();

  public ModelCursor(Formula formula, Budget budget) {
    this(formula, /* readsHelpers= */ true, budget);
  }

  /** Unless the caller {@code readsHelpers}, long XORs are brought into {@link SolvedForm}. */
  public ModelCursor(Formula formula, boolean readsHelpers, Budget budget) {
    budget.requireMemory(bytesFor(formula));
    Numbering numbering = new Numbering(HelperTable.merged(formula, budget));
    names = numbering.names();
    int own = (int) Arrays.stream(names).filter(name -> !formula.isHelper(name)).count();
    Cnf cnf = numbering.cnf(budget);
    solver = new Solver(readsHelpers ? cnf : SolvedForm.of(cnf, own, budget), budget);
  }

  /** About what a solver of a formula holds. */
  public static long bytesFor(Formula formula) {
    return BYTES_PER_LITERAL * formula.literalCount()
        + BYTES_PER_VARIABLE * Math.min(formula.variables(), formula.literalCount());
  }

  /** The number of variables that occur in a clause. */
  public int variables() {
    return names.length;
  }

  /** A variable's DIMACS number. */
  public int name(int variable) {
    return names[variable];
  }

  /** The variable with a DIMACS number, or a negative number if it is in no clause. */
  public int variableNamed(int name) {
    return Arrays.binarySearch(names, name);
  }

  /**
   * Looks for a model with no decision made, which must succeed before any other search. A later
   * call keeps the model, and makes permanent the unit clauses that were learned meanwhile.
   */
  public Verdict start(long conflictLimit, Budget budget) {
    assert marks.isEmpty();
    return solver.solve(new int[0], conflictLimit, budget);
  }

  /** The literal of a variable that holds in the model. */
  public int literal(int variable) {
    return solver.model().literal(variable);
  }

  /** Whether propagation leaves a variable without a value. */
  public boolean isOpen(int variable) {
    return solver.trail().isOpen(variable);
  }

  /** Adds a decision if some model agrees with it and with the earlier ones. */
  public Verdict decide(int literal, long conflictLimit, Budget budget) {
    if (solver.trail().isFalse(literal)) {
      return Verdict.UNSATISFIABLE;
    }
    boolean agrees = solver.model().holds(literal);
    marks.add(solver.model().mark());
    Verdict verdict = Verdict.UNKNOWN;
    try {
      boolean consistent = solver.decide(solver.trail().isTrue(literal) ? Literals.NONE : literal);
      budget.spend(1 + solver.takeSteps());
      if (!consistent) {
        verdict = Verdict.UNSATISFIABLE;
      } else {
        verdict = agrees ? Verdict.SATISFIABLE : solver.repairModel(conflictLimit, budget);
      }
      if (verdict == Verdict.UNSATISFIABLE) {
        solver.learnFromFailure();
      }
      return verdict;
    } finally {
      if (verdict != Verdict.SATISFIABLE) {
        undo();
      }
    }
  }

  /** Decides a variable as the model has it, which cannot fail. */
  public void follow(int variable, Budget budget) {
    Verdict verdict = decide(literal(variable), 0, budget);
    assert verdict == Verdict.SATISFIABLE;
  }

  /** Takes back the last decision, and what it changed in the model. */
  public void undo() {
    solver.trail().backtrack(marks.size() - 1);
    solver.model().undo(marks.pop());
  }

  public void undoAll() {
    while (!marks.isEmpty()) {
      undo();
    }
  }

  /** Fixes a literal that is true in every model. Before: there is no decision. */
  void addFact(int literal) {
    solver.addFact(literal);
  }

  /** Visits the variables that the decisions have changed in the model, some more than once. */
  void forEachChanged(IntConsumer action) {
    int start = marks.isEmpty() ? solver.model().mark() : marks.get(0);
    for (int index = start; index < solver.model().mark(); index++) {
      action.accept(Literals.variable(solver.model().changeAt(index)));
    }
  }

  /** The literals that the last decision set by propagation, itself among them. */
  public int[] propagated() {
    Trail trail = solver.trail();
    return IntStream.range(trail.start(trail.level()), trail.size()).map(trail::get).toArray();
  }

  /** By literal: whether it holds in the model. */
  public boolean[] assignment() {
    return solver.model().copy();
  }

  /** The DIMACS numbers of the variables that are true in the model. */
  public BitSet model() {
    BitSet model = new BitSet();
    for (int variable = 0; variable < names.length; variable++) {
      if (Literals.isPositive(literal(variable))) {
        model.set(names[variable]);
      }
    }
    return model;
  }
}
