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
 * <p>As in Soos and Meel's Arjun, {@link Padoa} decides which variables are determined. A variable
 * with two different weights stays in the support.
 *
 * <p>Only a projected count gets a support. Any other may already branch on every variable and
 * eliminate the defined ones, and was on the whole slower with one.
 */
final class IndependentSupport {
  private final ClauseDatabase database;
  private final Budget budget;

  /** The variables that are in a clause, in rising order. */
  private final int[] variables;

  private IndependentSupport(ClauseDatabase database, Budget budget) {
    this.database = database;
    this.budget = budget;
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
    Padoa test = new Padoa(database.cnf(), budget);
    support.markByPadoa(test);
    support.dropByPadoa(test);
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

  /** Encoders number a gate after its inputs, hence the falling order. */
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

  private int[] select(IntPredicate condition) {
    budget.spend(variables.length);
    return Arrays.stream(variables).filter(condition).toArray();
  }
}
