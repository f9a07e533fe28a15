package dev.cnflens.syntax.encode;

import java.util.List;

/**
 * What a rule says. A chain of one operator is one node, so only parentheses make a tree deep.
 * Implication and equivalence are written with {@link Or}, {@link Xor} and {@link Not}. Any list of
 * parts may be empty, as after a loop over an empty set.
 */
public sealed interface Expression {
  Expression TRUE = new And(List.of());
  Expression FALSE = new Or(List.of());

  /** A place in the rule's list of operands. */
  record Operand(int index) implements Expression {}

  record Not(Expression negated) implements Expression {}

  record And(List<Expression> parts) implements Expression {}

  record Or(List<Expression> parts) implements Expression {}

  /** True if an odd number of the parts are. */
  record Xor(List<Expression> parts) implements Expression {}

  /** True if at least {@code least} and at most {@code most} of the parts are. */
  record Cardinality(int least, int most, List<Expression> parts) implements Expression {}
}
