/** Rewrites that shrink a problem and keep its answer. */
@NullMarked
package dev.cnflens.count.simplify;

import org.jspecify.annotations.NullMarked;
