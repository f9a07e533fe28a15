package dev.cnflens.count.search;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.count.problem.Role;
import dev.cnflens.formula.IntList;
import dev.cnflens.policy.Knob;
import dev.cnflens.policy.Policy;
import dev.cnflens.sat.Literals;
import dev.cnflens.sat.Solver;
import dev.cnflens.sat.Solver.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Branches on a variable, propagates, splits what is left into components, and goes into those that
 * the listener does not know.
 *
 * <p>The search enters a branch only once it has a model of it. That is what makes learning safe: a
 * learned clause can lower a component's count only if some other component has no model, so every
 * count found here is true of its component alone, and nothing ever has to be purged from the
 * cache. It also leaves dead ends to the solver, which refutes them far sooner. The first branch
 * follows the model at hand and is free; the second usually needs a small repair.
 *
 * <p>The stack is explicit, so depth is no danger and a search that its budget stops can go on.
 */
final class Search {
  /** A long SAT call returns after so many conflicts, so that the search's turn can end. */
  private static final int CONFLICTS_PER_CALL = 2000;

  private static final long BYTES_PER_LITERAL = 40;
  private static final long BYTES_PER_VARIABLE = 250;

  private final CountingInstance problem;
  private final Branching branching;
  private final SearchListener listener;
  private final Solver solver;
  private final ComponentSplitter splitter;
  private final @Nullable PureLiterals pureLiterals;
  private final ComponentStack stack = new ComponentStack();

  /** Where on the stack the innermost open component stands. */
  private int current;

  /**
   * False once a component with a given-up branch has closed. A branch of a component beside it
   * would share assignments with that one, and they would be counted twice.
   */
  private boolean divisible = true;

  private boolean[] firstModel = {};
  private long steps;

  /** Work done here that the budget has not been charged for yet. */
  private long unspent;

  Search(
      CountingInstance problem,
      Branching branching,
      SearchListener listener,
      Policy policy,
      Budget budget) {
    budget.requireMemory(bytesFor(problem));
    this.problem = problem;
    this.branching = branching;
    this.listener = listener;
    solver = new Solver(problem.cnf(), policy, budget);
    ContentHashes hashes = new ContentHashes(problem, policy.whole(Knob.HASH_SEED));
    budget.check();
    splitter = new ComponentSplitter(problem, hashes, solver.trail().values());
    pureLiterals =
        problem.needsProjection() && policy.uses(Knob.PURE_LITERALS)
            ? new PureLiterals(problem, solver, budget)
            : null;
  }

  static long bytesFor(CountingInstance problem) {
    return BYTES_PER_LITERAL * problem.cnf().size() + BYTES_PER_VARIABLE * problem.variables();
  }

  /**
   * Searches for about so many steps, and tells whether the search is over. Then the listener holds
   * the whole formula, if that {@link #hasModel}.
   */
  boolean advance(long turn, Budget budget) {
    long start = budget.spent();
    while (budget.spent() - start < turn) {
      long before = budget.spent();
      if (!hasModel()) {
        Verdict verdict = solver.solve(new int[0], CONFLICTS_PER_CALL, budget);
        if (verdict == Verdict.UNSATISFIABLE) {
          return true;
        } else if (verdict == Verdict.SATISFIABLE) {
          openRoot();
        }
      } else if (!stack.get(current).proven) {
        prove(stack.get(current), budget);
      } else if (stack.size() > current + 1) {
        enterChild();
      } else {
        listener.closeBranch();
        if (current == 0) {
          return true;
        }
        leaveBranch(stack.get(current));
      }
      long work = solver.takeSteps() + listener.takeSteps() + unspent;
      unspent = 0;
      steps += work + budget.spent() - before;
      budget.spend(work);
    }
    return false;
  }

  /** See {@link CountingSearch#giveUpBranch}. */
  int[] giveUpBranch() {
    int chosen = 0;
    for (int index = current; index > 0 && divisible; index = stack.get(index).parent) {
      chosen = stack.get(index).hasSecondBranch ? index : chosen;
    }
    IntList cube = new IntList();
    for (int index = chosen; index > 0; index = stack.get(index).parent) {
      Component component = stack.get(index);
      component.hasSecondBranch = false;
      component.isWhole = false;
      if (component.literal != Literals.NONE) {
        cube.add(index == chosen ? Literals.not(component.literal) : component.literal);
      }
    }
    return cube.toArray();
  }

  boolean hasModel() {
    return stack.size() > 0;
  }

  /** By literal: whether it is true in the model that the search began with. */
  boolean[] firstModel() {
    return firstModel;
  }

  ComponentStack stack() {
    return stack;
  }

  int current() {
    return current;
  }

  int variableAt(int position) {
    return splitter.variables[position];
  }

  private void openRoot() {
    firstModel = solver.model().copy();
    Component root = stack.push();
    splitter.coverAll(root);
    root.proven = true;
    listener.openComponent();
    listener.openBranch();
    unspent += splitter.split(root, listener, stack);
  }

  private void enterChild() {
    assert stack.get(current).proven
        : "a count is cached only if the rest of its branch has a model";
    Component child = stack.get(stack.size() - 1);
    child.parent = current;
    child.isWhole = true;
    child.stepsAtStart = steps;
    child.level = solver.trail().level();
    child.modelMark = solver.model().mark();
    current = stack.size() - 1;
    listener.openComponent();
    int variable = branching.choose(child, problem, splitter, solver);
    if (variable != Literals.NONE && decidesPureLiterals(child)) {
      variable = Literals.NONE;
    }
    unspent += child.size();
    child.hasSecondBranch = variable != Literals.NONE;
    if (variable != Literals.NONE) {
      enterBranch(child, solver.model().literal(variable));
    } else if (isHidden(child)) {
      // It has a model, and that is all that a projection asks.
      listener.openBranch();
      listener.closeBranch();
      leaveComponent(child);
    } else {
      // Pure literals or learned clauses have set some of its variables, so it is split again.
      enterBranch(child, Literals.NONE);
    }
  }

  private boolean decidesPureLiterals(Component component) {
    if (pureLiterals == null) {
      return false;
    }
    boolean found = pureLiterals.decideAll(component, splitter.variables);
    unspent += pureLiterals.takeSteps();
    return found;
  }

  private boolean isHidden(Component component) {
    for (int i = component.variablesFrom; i < component.variablesTo; i++) {
      if (!problem.isHidden(splitter.variables[i])) {
        return false;
      }
    }
    return true;
  }

  private void enterBranch(Component component, int literal) {
    assert literal == Literals.NONE || problem.role(Literals.variable(literal)) != Role.HIDDEN
        : "both branches of a hidden variable could count the same assignment";
    component.literal = literal;
    if (!solver.decide(literal)) {
      failBranch(component);
      return;
    }
    listener.openBranch();
    unspent += splitter.split(component, listener, stack);
    // Components that the listener knows have a model, so only the others can need a repair.
    // That is why the split comes first; proving the branch before it is no quicker.
    component.proven = stack.size() == current + 1 || !solver.departsFromModel();
  }

  private void prove(Component component, Budget budget) {
    solver.clearScope();
    for (int index = current + 1; index < stack.size(); index++) {
      Component child = stack.get(index);
      for (int i = child.variablesFrom; i < child.variablesTo; i++) {
        solver.addToScope(splitter.variables[i]);
      }
      unspent += child.size();
    }
    Verdict verdict = solver.repairModel(CONFLICTS_PER_CALL, budget);
    component.proven = verdict == Verdict.SATISFIABLE;
    if (verdict == Verdict.UNSATISFIABLE) {
      stack.truncate(current + 1);
      failBranch(component);
    }
  }

  private void failBranch(Component component) {
    solver.learnFromFailure();
    leaveBranch(component);
  }

  private void leaveBranch(Component component) {
    solver.trail().backtrack(component.level);
    solver.model().undo(component.modelMark);
    if (component.hasSecondBranch) {
      component.hasSecondBranch = false;
      enterBranch(component, Literals.not(component.literal));
    } else {
      leaveComponent(component);
    }
  }

  private void leaveComponent(Component component) {
    assert stack.size() == current + 1 : "all its children are counted";
    assert !component.hasSecondBranch : "both its branches are counted or given up";
    if (component.isWhole) {
      listener.remember(component.key, component.check, steps - component.stepsAtStart);
    }
    divisible &= component.isWhole;
    listener.closeComponent();
    stack.truncate(current);
    current = component.parent;
  }
}
