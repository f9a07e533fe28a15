/** Turns what a rule says into clauses, with helper variables where it is large. */
@NullMarked
package dev.cnflens.syntax.encode;

import org.jspecify.annotations.NullMarked;
