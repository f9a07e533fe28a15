package dev.cnflens.query;

import dev.cnflens.sat.Solver.Verdict;
import java.util.Arrays;

/** What a {@link VariableAnalysis} had proven at one time. Immutable. Variables are DIMACS's. */
public final class VariableFacts {
  /** Before any search. */
  public static final VariableFacts NONE = without(Verdict.UNKNOWN);

  private final Verdict verdict;

  /** The variables that are in a clause, rising. The other arrays go by position in this one. */
  private final int[] names;

  private final VariableState[] states;
  private final int[] ties;
  private final boolean complete;

  VariableFacts(
      Verdict verdict, int[] names, VariableState[] states, int[] ties, boolean complete) {
    this.verdict = verdict;
    this.names = names;
    this.states = states;
    this.ties = ties;
    this.complete = complete;
  }

  /** The facts of a formula for which no model is at hand. */
  static VariableFacts without(Verdict verdict) {
    boolean complete = verdict == Verdict.UNSATISFIABLE;
    return new VariableFacts(verdict, new int[0], new VariableState[0], new int[0], complete);
  }

  /** Whether a model was found. */
  public boolean isSatisfiable() {
    return verdict == Verdict.SATISFIABLE;
  }

  /** Whether it is proven that there is no model. */
  public boolean isUnsatisfiable() {
    return verdict == Verdict.UNSATISFIABLE;
  }

  /** Whether the state and the tie of every analysed variable are known. */
  public boolean isComplete() {
    return complete;
  }

  public VariableState state(int variable) {
    if (!isSatisfiable()) {
      return isUnsatisfiable() ? VariableState.NEVER : VariableState.UNKNOWN;
    }
    int position = Arrays.binarySearch(names, variable);
    return position < 0 ? VariableState.OPEN : states[position];
  }

  /**
   * For an open variable, the literal of the lowest earlier analysed variable that has the same
   * value in every model; 0 if none is known.
   */
  public int same(int variable) {
    int position = Arrays.binarySearch(names, variable);
    return position < 0 ? 0 : ties[position];
  }
}
