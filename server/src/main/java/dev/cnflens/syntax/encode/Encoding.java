package dev.cnflens.syntax.encode;

import dev.cnflens.formula.ConstraintSink;
import dev.cnflens.formula.Formula;
import java.util.Arrays;

/**
 * The clauses of one constraint, or of one round of its loop, not yet written out. The definitions
 * of its helpers come first, and its assertions follow.
 */
public final class Encoding {
  private final Template template;
  private final int[] variables;

  /** The template's variable {@code i + 1} stands for {@code variables[i]}. */
  Encoding(Template template, int[] variables) {
    this.template = template;
    this.variables = variables;
  }

  public int helpers() {
    return template.clauses().variables() - variables.length;
  }

  /** How many of the clauses are definitions. */
  public int definitions() {
    return template.definitions();
  }

  /** The definitions and the assertions. It is 0 for a small rule that always holds. */
  public int clauseCount() {
    return template.clauses().clauseCount();
  }

  public int literalCount() {
    return template.clauses().literalCount();
  }

  public void addTo(ConstraintSink sink) {
    Formula clauses = template.clauses();
    int[] meanings = Arrays.copyOf(variables, clauses.variables());
    for (int helper = variables.length; helper < meanings.length; helper++) {
      meanings[helper] = sink.newHelper();
    }
    for (int clause = 0; clause < clauses.clauseCount(); clause++) {
      int[] literals = clauses.literals(clause);
      for (int i = 0; i < literals.length; i++) {
        literals[i] = Integer.signum(literals[i]) * meanings[Math.abs(literals[i]) - 1];
      }
      if (clause < template.definitions()) {
        sink.define(literals);
      } else {
        sink.require(literals);
      }
    }
  }
}
