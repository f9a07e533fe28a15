/** Charges on the constraint graph of an acyclic 2-CNF formula. */
@NullMarked
package dev.cnflens.methods.tree;

import org.jspecify.annotations.NullMarked;
