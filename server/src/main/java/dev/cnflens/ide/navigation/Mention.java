package dev.cnflens.ide.navigation;

import dev.cnflens.syntax.Span;

/**
 * A place in the text that stands for a variable.
 *
 * @param literal the variable itself, unless the place is that of its negation
 */
public record Mention(int literal, Span span) {
  public int variable() {
    return Math.abs(literal);
  }
}
