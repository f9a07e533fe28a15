package dev.cnflens.count.simplify;

import static dev.cnflens.sat.Literals.negative;
import static dev.cnflens.sat.Literals.positive;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.Role;
import dev.cnflens.formula.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds a small <em>independent support</em>: shown variables that determine the other shown ones.
 * Those others become {@link Role#DETERMINED}, and so do the hidden variables that the support
 * determines. A determined variable can be eliminated like a hidden one, and branched on like a
 * shown one, so that a projected search can follow its tree decomposition. A component without a
 * variable of the support has one model.
 *
 * <p>As in Soos and Meel's Arjun, gates go first because they are cheap to find, and {@link Padoa}
 * decides the rest. A variable with two different weights stays in the support.
 *
 * <p>Only a projected count gets a support. Any other may already branch on every variable and
 * eliminate the defined ones, and was on the whole slower with one.
 */
final class IndependentSupport {
  /** A gate is not looked for among more clauses than this. */
  private static final int MOST_GATE_CLAUSES = 300;

  private final ClauseDatabase database;
  private final Definitions definitions;
  private final Budget budget;

  /** The variables that are in a clause, in rising order. */
  private final int[] variables;

  private IndependentSupport(ClauseDatabase database, Budget budget) {
    this.database = database;
    this.budget = budget;
    definitions = new Definitions(database);
    IntList used = new IntList();
    for (int variable = 0; variable < database.variables(); variable++) {
      if (!database.occurrences(positive(variable)).isEmpty()
          || !database.occurrences(negative(variable)).isEmpty()) {
        used.add(variable);
      }
    }
    variables = used.toArray();
  }

  static void run(ClauseDatabase database, Budget budget) {
    if (!database.isProjected()) {
      return;
    }
    IndependentSupport support = new IndependentSupport(database, budget);
    support.markOutputsOfGates();
    support.dropOutputsOfGates();
    Padoa test = new Padoa(database.cnf(), budget);
    support.markByPadoa(test);
    support.dropByPadoa(test);
  }

  /** Marks the hidden variables that gates compute from the shown ones, from the inputs on. */
  private void markOutputsOfGates() {
    IntList pending = new IntList();
    boolean[] isPending = new boolean[database.variables()];
    for (int variable : variables) {
      if (database.role(variable) == Role.HIDDEN) {
        pending.add(variable);
        isPending[variable] = true;
      }
    }
    for (int head = 0; head < pending.size(); head++) {
      int variable = pending.get(head);
      isPending[variable] = false;
      if (hasGate(variable, input -> database.role(input) != Role.HIDDEN)) {
        database.markDetermined(variable);
        for (int clause : database.clausesWith(variable)) {
          for (int literal : database.literals(clause)) {
            if (database.role(variable(literal)) == Role.HIDDEN && !isPending[variable(literal)]) {
              pending.add(variable(literal));
              isPending[variable(literal)] = true;
            }
          }
        }
      }
    }
  }

  /**
   * A gate's inputs must still be in the support, so no definitions form a cycle. Encoders number a
   * gate after its inputs, hence the falling order.
   */
  private void dropOutputsOfGates() {
    for (int i = variables.length - 1; i >= 0; i--) {
      if (mayLeaveSupport(variables[i]) && hasGate(variables[i], v -> !database.isHidden(v))) {
        database.markDetermined(variables[i]);
      }
    }
  }

  private void markByPadoa(Padoa test) {
    int[] known = select(variable -> database.role(variable) != Role.HIDDEN);
    boolean[] isRefuted = new boolean[database.variables()];
    for (int variable : select(variable -> database.role(variable) == Role.HIDDEN)) {
      if (isRefuted[variable]) {
        continue;
      }
      if (test.isDetermined(variable, known, budget)) {
        database.markDetermined(variable);
        known = Arrays.copyOf(known, known.length + 1);
        known[known.length - 1] = variable;
      } else {
        test.markDifferences(isRefuted);
      }
    }
  }

  private void dropByPadoa(Padoa test) {
    int[] candidates = select(this::mayLeaveSupport);
    for (int i = candidates.length - 1; i >= 0; i--) {
      int candidate = candidates[i];
      int[] others = select(variable -> variable != candidate && !database.isHidden(variable));
      if (test.isDetermined(candidate, others, budget)) {
        database.markDetermined(candidate);
      }
    }
  }

  private boolean mayLeaveSupport(int variable) {
    return !database.isHidden(variable) && database.isBalanced(variable);
  }

  /** Whether a variable is defined by those of its clauses whose other variables are all inputs. */
  private boolean hasGate(int output, IntPredicate isInput) {
    IntList usable = new IntList();
    int withPositive = 0;
    for (int clause : database.clausesWith(output)) {
      int[] literals = database.literals(clause);
      budget.spend(literals.length);
      boolean fits = true;
      for (int i = 0; i < literals.length && fits; i++) {
        fits = variable(literals[i]) == output || isInput.test(variable(literals[i]));
      }
      if (fits) {
        usable.add(clause);
        withPositive += Arrays.binarySearch(literals, positive(output)) >= 0 ? 1 : 0;
      }
    }
    return withPositive > 0
        && withPositive < usable.size()
        && usable.size() <= MOST_GATE_CLAUSES
        && !definitions.gate(output, usable.toArray(), budget).isEmpty();
  }

  private int[] select(IntPredicate condition) {
    budget.spend(variables.length);
    return Arrays.stream(variables).filter(condition).toArray();
  }
}
