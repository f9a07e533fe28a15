package dev.cnflens.count.reuse;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.plan.Calculation;
import dev.cnflens.count.plan.WinningSetup;
import dev.cnflens.count.problem.SimplifiedFormula;
import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A version of a hard formula with its simplifications done. They hold for any formula that has all
 * its clauses, so such a formula is counted without simplifying again.
 *
 * @param pending with these, {@code simplified} has the models of {@code formula}
 */
record PreparedVersion(
    Formula formula, SimplifiedFormula simplified, List<Clause> pending, WinningSetup setup) {

  /** Each clause added ties together parts that the branching order keeps apart. */
  private static final int MOST_CHANGED_CLAUSES = 12;

  /** The term's count, unless its formula lacks one of this version's clauses, or has many more. */
  Optional<Calculation> count(EditTerm term, Budget budget) {
    return clausesFor(term.base(), term.extra(), term.variables(), budget)
        .map(clauses -> setup.countAlike(simplified.with(clauses, term.variables(), budget)));
  }

  /** Whether another version has all the clauses of this one, and few more. */
  boolean serves(Formula other, Budget budget) {
    return clausesFor(other, List.of(), other.variables(), budget).isPresent();
  }

  /** The same simplifications for {@code after}, which has the models of {@code before ∧ added}. */
  Optional<PreparedVersion> movedTo(
      Formula after, Formula before, List<Clause> added, Budget budget) {
    if (after.variables() < before.variables() || serves(after, budget)) {
      return Optional.empty();
    }
    return clausesFor(before, added, after.variables(), budget)
        .map(clauses -> new PreparedVersion(after, simplified, clauses, setup));
  }

  /**
   * Prepares another version in the same way. It leaves out the clauses that the version has
   * gained, which are the likeliest to change again, and those that the document no longer has, so
   * that one preparation serves all the terms of an edit.
   */
  Optional<PreparedVersion> preparedAgainFor(Formula other, Formula document, Budget budget) {
    List<Clause> leftOut = new ArrayList<>();
    for (Formula lacking : List.of(formula, document)) {
      ClauseDelta.between(lacking, other, MOST_CHANGED_CLAUSES / 2, budget)
          .ifPresent(delta -> leftOut.addAll(delta.added()));
    }
    Formula common = without(other, leftOut, budget);
    return SimplifiedFormula.of(setup.simplifyAlike(common, budget))
        .map(again -> new PreparedVersion(common, again, List.of(), setup));
  }

  /** The setup holds another instance of about the same size. */
  long bytes() {
    return 2 * simplified.bytes()
        + (long) Integer.BYTES * (formula.literalCount() + formula.clauseCount());
  }

  /** What {@code simplified} needs to have the models of {@code base ∧ extra}. */
  private Optional<List<Clause>> clausesFor(
      Formula base, List<Clause> extra, int variables, Budget budget) {
    int limit = MOST_CHANGED_CLAUSES - pending.size();
    ClauseDelta delta =
        limit < 0 ? null : ClauseDelta.between(formula, base, limit, budget).orElse(null);
    if (delta == null || !delta.removed().isEmpty() || variables < formula.variables()) {
      return Optional.empty();
    }
    List<Clause> clauses = new ArrayList<>(pending);
    clauses.addAll(delta.added());
    clauses.addAll(extra);
    return Optional.of(clauses);
  }

  private static Formula without(Formula formula, List<Clause> clauses, Budget budget) {
    Formula.Builder rest = new Formula.Builder();
    for (int index = 0; index < formula.clauseCount(); index++) {
      budget.spend(formula.length(index));
      if (!clauses.contains(formula.clause(index))) {
        rest.addClauses(formula, index, index + 1);
      }
    }
    return rest.build(formula.variables());
  }
}
