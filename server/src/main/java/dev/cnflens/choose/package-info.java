/** Chooses among a formula's models: the best one for a goal, or a few that cover all pairs. */
@NullMarked
package dev.cnflens.choose;

import org.jspecify.annotations.NullMarked;
