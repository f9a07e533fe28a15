/** Limits on a computation: time, steps, memory and cancellation. */
@NullMarked
package dev.cnflens.budget;

import org.jspecify.annotations.NullMarked;
