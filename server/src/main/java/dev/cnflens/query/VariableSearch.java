package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Marks;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The search behind a {@link VariableAnalysis}, for one part of a formula.
 *
 * <p>Each variable is flipped against a first model. If no model allows that, it belongs to the
 * backbone. Otherwise the new model settles every variable that it changed, and refines a {@link
 * Partition}. Only variables that stay in one class can be tied, and a test of such a pair either
 * proves the tie or separates them.
 *
 * <p>A test can be costly even if it succeeds, as when every option of a feature model needs the
 * same thousand others. So both phases begin with <em>sweeps</em>, which pile up as many easy
 * decisions as they can in one model.
 *
 * <p>One thread at a time may use it. Whenever its budget stops a call, the next one goes on.
 */
final class VariableSearch {
  private static final long CONFLICTS_PER_CALL = 2000;

  /** Unit clauses that the solver learns under a decision are set again and again until then. */
  private static final int TESTS_BETWEEN_RESTARTS = 256;

  /**
   * A sweep skips a decision that takes more conflicts, and ends after so many steps. The limit is
   * generous: a skipped decision wastes its repair, while a costly one that succeeds makes the many
   * decisions that need the same repair cheap.
   */
  private static final long CONFLICTS_IN_SWEEP = 200;

  private static final long STEPS_PER_SWEEP = 30_000_000;

  /** Sweeps go on while each saves a few tests, and one more for each so many of its steps. */
  private static final int FEWEST_SAVED_TESTS = 4;

  private static final long STEPS_PER_SAVED_TEST = 500_000;

  private final RandomGenerator random = new SplittableRandom(0);
  private final IntPredicate analysed;
  private final ModelCursor cursor;
  private final int[] names;
  private final TestQueue queue;
  private final Partition partition;
  private final Marks marks;

  /** By variable: its literal in the first model, its state, and the DIMACS literal of its tie. */
  private final int[] first;

  private final VariableState[] states;
  private final int[] ties;
  private Verdict verdict = Verdict.UNKNOWN;

  /** The ties of the variables below this one are settled. */
  private int nextToTie;

  private int tests;
  private boolean sweepsSettleStates = true;
  private boolean sweepsSplitClasses = true;

  /** Analyses the variables whose DIMACS numbers pass a test. Others may stay unknown. */
  VariableSearch(Formula formula, IntPredicate analysed, Budget budget) {
    this.analysed = analysed;
    boolean readsHelpers =
        IntStream.rangeClosed(formula.ownVariables() + 1, formula.variables()).anyMatch(analysed);
    cursor = new ModelCursor(formula, readsHelpers, budget);
    names = IntStream.range(0, cursor.variables()).map(cursor::name).toArray();
    // In the file's order, a chain of implications would take a test for each link.
    int[] order = IntStream.range(0, names.length).filter(v -> analysed.test(names[v])).toArray();
    VariedModels.shuffle(order, random);
    queue = new TestQueue(order);
    partition = new Partition(names.length);
    marks = new Marks(2 * names.length);
    first = new int[names.length];
    states = new VariableState[names.length];
    Arrays.fill(states, VariableState.UNKNOWN);
    ties = new int[names.length];
  }

  /** Tests these variables before the others, in this order. */
  void prefer(int... variables) {
    queue.prefer(Arrays.stream(variables).map(cursor::variableNamed).filter(v -> v >= 0).toArray());
  }

  /** Searches for about so many steps, and tells whether every state is known. */
  boolean findStates(long steps, Budget budget) {
    long start = budget.spent();
    while (verdict != Verdict.UNSATISFIABLE && budget.spent() - start < steps) {
      if (verdict == Verdict.UNKNOWN) {
        findFirstModel(CONFLICTS_PER_CALL, budget);
      } else if (queue.peek() == TestQueue.NONE) {
        return true;
      } else if (sweepsSettleStates && !queue.hasPreferred()) {
        sweepForStates(budget);
      } else {
        testState(queue.peek(), queue.conflictLimit(), budget);
      }
    }
    return verdict == Verdict.UNSATISFIABLE;
  }

  /** Searches for about so many steps, and tells whether every state and every tie is known. */
  boolean advance(long steps, Budget budget) {
    long start = budget.spent();
    if (!findStates(steps, budget)) {
      return false;
    }
    while (!isComplete() && budget.spent() - start < steps) {
      if (sweepsSplitClasses) {
        sweepForTies(budget);
      } else if (settleTie(nextToTie, budget)) {
        nextToTie++;
      }
    }
    return isComplete();
  }

  /** The state of one variable, which is tested now if need be. */
  VariableState stateOf(int name, Budget budget) {
    if (verdict == Verdict.UNKNOWN) {
      findFirstModel(Solver.NO_LIMIT, budget);
    }
    int variable = cursor.variableNamed(name);
    if (verdict == Verdict.UNSATISFIABLE || variable < 0) {
      return verdict == Verdict.UNSATISFIABLE ? VariableState.NEVER : VariableState.OPEN;
    }
    if (states[variable] == VariableState.UNKNOWN) {
      testState(variable, Solver.NO_LIMIT, budget);
    }
    return states[variable];
  }

  /** What is proven so far. */
  VariableFacts facts() {
    return verdict == Verdict.SATISFIABLE
        ? new VariableFacts(verdict, names, states.clone(), ties.clone(), isComplete())
        : VariableFacts.without(verdict);
  }

  private boolean isComplete() {
    return verdict == Verdict.UNSATISFIABLE
        || (verdict == Verdict.SATISFIABLE && nextToTie == names.length);
  }

  private void findFirstModel(long conflictLimit, Budget budget) {
    verdict = cursor.start(conflictLimit, budget);
    for (int variable = 0; verdict == Verdict.SATISFIABLE && variable < names.length; variable++) {
      first[variable] = cursor.literal(variable);
      if (!cursor.isOpen(variable)) {
        settleAsForced(variable);
      }
    }
  }

  private void sweepForStates(Budget budget) {
    int[] unsettled = queue.unsettled();
    int cost = sweep(unsettled, variable -> Literals.not(first[variable]), budget);
    sweepsSettleStates = unsettled.length - queue.unsettled().length >= cost;
  }

  private void sweepForTies(Budget budget) {
    int classes = partition.size();
    int[] together =
        IntStream.range(0, names.length)
            .filter(v -> states[v] == VariableState.OPEN && !partition.isAlone(v))
            .toArray();
    int cost =
        sweep(together, v -> random.nextBoolean() ? first[v] : Literals.not(first[v]), budget);
    sweepsSplitClasses = partition.size() - classes >= cost;
  }

  /**
   * Decides variables in a random order, each as wished if that is easy, and notes the model.
   *
   * @return the number of tests that it must have saved to be worth another
   */
  private int sweep(int[] variables, IntUnaryOperator wish, Budget budget) {
    cursor.start(Solver.NO_LIMIT, budget);
    VariedModels.shuffle(variables, random);
    long start = budget.spent();
    try {
      for (int i = 0; i < variables.length && budget.spent() - start < STEPS_PER_SWEEP; i++) {
        if (cursor.isOpen(variables[i])) {
          cursor.decide(wish.applyAsInt(variables[i]), CONFLICTS_IN_SWEEP, budget);
        }
      }
    } finally {
      noteChanges();
      cursor.undoAll();
    }
    return FEWEST_SAVED_TESTS + (int) ((budget.spent() - start) / STEPS_PER_SAVED_TEST);
  }

  private void testState(int variable, long conflictLimit, Budget budget) {
    Verdict flipped = findModel(conflictLimit, budget, Literals.not(first[variable]));
    if (flipped == Verdict.UNSATISFIABLE) {
      cursor.addFact(first[variable]);
      settleAsForced(variable);
    } else if (flipped == Verdict.UNKNOWN) {
      queue.postpone(variable);
    }
  }

  private void settleAsForced(int variable) {
    boolean isTrue = Literals.isPositive(first[variable]);
    states[variable] = isTrue ? VariableState.ALWAYS : VariableState.NEVER;
    queue.settle(variable);
  }

  /** Makes at most one test, and tells whether the variable's tie is settled. */
  private boolean settleTie(int variable, Budget budget) {
    budget.spend(1);
    if (states[variable] != VariableState.OPEN
        || ties[variable] != 0
        || !analysed.test(names[variable])) {
      return true;
    }
    int leader = partition.leader(variable);
    if (leader == Partition.NONE) {
      if (!partition.isAlone(variable)) {
        tieByPropagation(variable, budget);
      }
      partition.makeLeader(variable);
      return true;
    }
    if (separate(leader, variable, budget) == Verdict.UNSATISFIABLE) {
      ties[variable] = tie(leader, variable);
    }
    return ties[variable] != 0;
  }

  /** Ties to a new leader all that both of its values propagate, which spares them a test each. */
  private void tieByPropagation(int leader, Budget budget) {
    try {
      cursor.follow(leader, budget);
      marks.clear();
      Arrays.stream(cursor.propagated()).forEach(marks::add);
      cursor.undo();
      if (cursor.decide(Literals.not(first[leader]), CONFLICTS_PER_CALL, budget)
          == Verdict.SATISFIABLE) {
        for (int literal : cursor.propagated()) {
          int variable = Literals.variable(literal);
          if (variable > leader && marks.contains(Literals.not(literal))) {
            ties[variable] = tie(leader, variable);
          }
        }
      }
    } finally {
      cursor.undoAll();
    }
  }

  private int tie(int earlier, int variable) {
    boolean alike = Literals.isPositive(first[earlier]) == Literals.isPositive(first[variable]);
    return alike ? names[earlier] : -names[earlier];
  }

  /** Looks for a model that changes just one of two variables. */
  private Verdict separate(int one, int other, Budget budget) {
    Verdict changingOne =
        findModel(CONFLICTS_PER_CALL, budget, first[other], Literals.not(first[one]));
    if (changingOne == Verdict.SATISFIABLE) {
      return changingOne;
    }
    Verdict changingOther =
        findModel(CONFLICTS_PER_CALL, budget, first[one], Literals.not(first[other]));
    return changingOther == Verdict.UNSATISFIABLE ? changingOne : changingOther;
  }

  /** Looks for a model with these literals, and draws the conclusions from one. */
  private Verdict findModel(long conflictLimit, Budget budget, int... literals) {
    if (++tests % TESTS_BETWEEN_RESTARTS == 0) {
      cursor.start(Solver.NO_LIMIT, budget);
    }
    try {
      for (int literal : literals) {
        Verdict found = cursor.decide(literal, conflictLimit, budget);
        if (found != Verdict.SATISFIABLE) {
          return found;
        }
      }
      noteChanges();
      return Verdict.SATISFIABLE;
    } finally {
      cursor.undoAll();
    }
  }

  private void noteChanges() {
    IntList changed = new IntList();
    marks.clear();
    cursor.forEachChanged(
        variable -> {
          if (cursor.literal(variable) != first[variable] && marks.add(variable)) {
            assert !states[variable].isForced();
            changed.add(variable);
            states[variable] = VariableState.OPEN;
            queue.settle(variable);
          }
        });
    partition.refine(changed);
  }
}
