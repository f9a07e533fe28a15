package dev.cnflens.methods.degree;

import dev.cnflens.formula.Clause;

/** One call of the S-Degree recursion, and the degree that it returned. */
public sealed interface DegreeNode {
  Degree degree();

  /** No clause is left, so every assignment is a model. */
  record NoClauses(Degree degree) implements DegreeNode {}

  /** An empty clause, opposite units, or a clause that propagation falsified. */
  record Conflict(Degree degree, int clause) implements DegreeNode {}

  /** Only distinct units, each a factor of 1/2. */
  record Units(Degree degree, Clause literals) implements DegreeNode {}

  /** One clause, of which {@code literals} are still unassigned. */
  record OneClause(Degree degree, int clause, Clause literals) implements DegreeNode {}

  /** A call that was computed but not recorded. */
  record Omitted(Degree degree, int clauseCount) implements DegreeNode {}

  /**
   * f(F) = f(R) − f(¬C ∧ R).
   *
   * @param clauseCount the clauses of F
   * @param clause C, of which {@code literals} are still unassigned
   * @param assigned the units of ¬C and those that follow from them, each a factor of 1/2
   * @param propagated what those units leave of R
   */
  record Split(
      Degree degree,
      int clauseCount,
      int clause,
      Clause literals,
      DegreeNode rest,
      Clause assigned,
      DegreeNode propagated)
      implements DegreeNode {

    /** f(¬C ∧ R). */
    public Degree subtracted() {
      return propagated.degree().halved(assigned.size());
    }
  }
}
