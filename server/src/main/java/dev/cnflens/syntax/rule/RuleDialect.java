package dev.cnflens.syntax.rule;

/** Where a rule stands, which decides what its numbers and indices mean. */
public enum RuleDialect {
  /** In a logic file. Numbers and indices are computed, and there are loops. */
  LOGIC,

  /** In a DIMACS or pattern file. A number is a variable, and an index is part of a name. */
  EMBEDDED
}
