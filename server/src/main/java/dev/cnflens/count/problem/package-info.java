/** A formula and a question in the engine's terms, where every number is an integer. */
@NullMarked
package dev.cnflens.count.problem;

import org.jspecify.annotations.NullMarked;
