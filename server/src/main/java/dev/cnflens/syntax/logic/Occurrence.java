package dev.cnflens.syntax.logic;

import dev.cnflens.syntax.Span;

/**
 * A name at one place of a logic file.
 *
 * @param span of the name alone, without indices
 * @param definition the place that introduces it, which all its occurrences share: in the {@code
 *     let}, the loop, the first set, the {@code var} line or else the first rule that has it
 * @param indices how many follow it
 */
public record Occurrence(Role role, String name, Span span, Span definition, int indices) {
  /** What a name stands for. */
  public enum Role {
    CONSTANT,
    /** The element of a loop's set. */
    ELEMENT,
    SYMBOL,
    /** A variable, or all that differ only in their indices. */
    VARIABLE
  }

  public boolean isDefinition() {
    return span.equals(definition);
  }
}
