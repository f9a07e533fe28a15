package dev.cnflens.count.simplify;

import dev.cnflens.policy.Knob;

/** The simplifications, each of which works with any others or alone. */
public enum Technique {
  SUBSUMPTION,
  EQUIVALENCES,
  BACKBONE,
  VIVIFICATION,
  REDUNDANCY,
  /** Of variables whose removal ties few others together. */
  ELIMINATION,
  /** Of any variable whose removal adds no clauses, even if the decomposition widens. */
  WIDE_ELIMINATION,
  /** Elimination of the gates whose output nothing uses. */
  DEAD_GATES,
  PERMUTATION_RULES,
  BLOCKED_CLAUSES,
  INDEPENDENT_SUPPORT;

  /** The switch of the same name. */
  public Knob knob() {
    return Knob.valueOf(name());
  }

  /**
   * Whether it is worth running in every round. Which variables are fixed or determined depends on
   * the models alone, which no round changes, and elimination takes the gates that die later. A
   * second search for implied clauses costs as much as the first, and finds few.
   */
  boolean gainsByRepetition() {
    return switch (this) {
      case BACKBONE, INDEPENDENT_SUPPORT, PERMUTATION_RULES, DEAD_GATES, REDUNDANCY -> false;
      default -> true;
    };
  }
}
