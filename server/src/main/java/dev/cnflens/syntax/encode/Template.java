package dev.cnflens.syntax.encode;

import dev.cnflens.formula.Formula;

/**
 * The clauses of all rules that differ only in their variables. Those are numbered from 1 in the
 * order of their first mention, and the helpers follow.
 *
 * @param definitions how many of the clauses, from the first on, define helpers
 */
record Template(Formula clauses, int definitions) {}
