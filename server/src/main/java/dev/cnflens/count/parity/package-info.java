/** Finds the XOR constraints among clauses, and solves them by Gaussian elimination. */
@NullMarked
package dev.cnflens.count.parity;

import org.jspecify.annotations.NullMarked;
