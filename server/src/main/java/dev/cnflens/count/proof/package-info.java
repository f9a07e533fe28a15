/** Yes-or-no questions about a formula, with their evidence. */
@NullMarked
package dev.cnflens.count.proof;

import org.jspecify.annotations.NullMarked;
