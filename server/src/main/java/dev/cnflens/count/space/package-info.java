/** Shares and samples of a formula's models, from its circuit or from counts. */
@NullMarked
package dev.cnflens.count.space;

import org.jspecify.annotations.NullMarked;
