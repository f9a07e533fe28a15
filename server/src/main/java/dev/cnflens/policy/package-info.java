/** The counter's switches and constants of scheduling, in one table. */
@NullMarked
package dev.cnflens.policy;

import org.jspecify.annotations.NullMarked;
