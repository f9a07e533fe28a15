/** Immutable clauses, formulas and the questions asked of them. Knows nothing of text. */
@NullMarked
package dev.cnflens.formula;

import org.jspecify.annotations.NullMarked;
