/** Counts encoded constraints in one pass over the variables, in the order of their encoding. */
@NullMarked
package dev.cnflens.count.frontier;

import org.jspecify.annotations.NullMarked;
