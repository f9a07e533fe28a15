package dev.cnflens.ide.hover;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.space.ModelSpace;

/** The answer to a question, and the part of it in which one variable is true. */
public record VariableShare(Rational total, Rational whenTrue) {
  public static VariableShare of(ModelSpace space, int variable, Budget budget) {
    return new VariableShare(space.total(), space.whenTrue(variable, budget));
  }
}
