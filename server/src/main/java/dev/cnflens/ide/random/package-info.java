/** Seeded random formulas. */
@NullMarked
package dev.cnflens.ide.random;

import org.jspecify.annotations.NullMarked;
