/** The one SAT solver, on primitive arrays. Knows nothing of counting. */
@NullMarked
package dev.cnflens.sat;

import org.jspecify.annotations.NullMarked;
