/** Finds the XOR constraints among clauses, and brings them into echelon form. */
@NullMarked
package dev.cnflens.sat.parity;

import org.jspecify.annotations.NullMarked;
