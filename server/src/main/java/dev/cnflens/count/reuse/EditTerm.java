package dev.cnflens.count.reuse;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import java.util.ArrayList;
import java.util.List;

/** What a {@link DeltaCount} adds or subtracts: #SAT of a version with a few more clauses. */
record EditTerm(Formula base, List<Clause> extra, int variables) {
  EditTerm falsifying(Clause clause) {
    List<Clause> more = new ArrayList<>(extra);
    for (int i = 0; i < clause.size(); i++) {
      more.add(Clause.of(-clause.literal(i)));
    }
    return new EditTerm(base, more, variables);
  }

  Formula formula() {
    Formula.Builder builder = new Formula.Builder().addClauses(base, 0, base.clauseCount());
    for (Clause clause : extra) {
      builder.addClause(clause.toArray());
    }
    return builder.build(variables);
  }
}
