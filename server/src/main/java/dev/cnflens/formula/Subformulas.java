package dev.cnflens.formula;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Formulas made of some of another's constraints. They are plain clauses in its numbering, so that
 * what a counter has learned of the whole applies to them. Their #SAT is that over its own
 * variables.
 */
public final class Subformulas {
  private Subformulas() {}

  /** The constraints that pass a test. */
  public static Formula of(Formula formula, IntPredicate kept) {
    return collect(formula, kept).build(formula.variables());
  }

  /** The assignments that satisfy the kept constraints and falsify a plain clause. */
  public static Formula falsifying(Formula formula, IntPredicate kept, int constraint) {
    assert formula.constraints().isPlain(constraint);
    Formula.Builder builder = collect(formula, kept);
    for (int literal :
        formula.clause(formula.constraints().clauses().start(constraint)).toArray()) {
      builder.addClause(-literal);
    }
    return builder.build(formula.variables());
  }

  /** The helpers of the other constraints are set to false, since a free one would count twice. */
  private static Formula.Builder collect(Formula formula, IntPredicate kept) {
    Runs clauses = formula.constraints().clauses();
    Formula.Builder builder = new Formula.Builder();
    BitSet idleHelpers = new BitSet();
    for (int constraint = 0; constraint < clauses.count(); constraint++) {
      if (kept.test(constraint)) {
        builder.addClauses(formula, clauses.start(constraint), clauses.end(constraint));
      } else if (!formula.constraints().isPlain(constraint)) {
        formula
            .literalsOfConstraint(constraint)
            .filter(formula::isHelper)
            .map(Math::abs)
            .forEach(idleHelpers::set);
      }
    }
    idleHelpers.stream().forEach(helper -> builder.addClause(-helper));
    return builder;
  }
}
