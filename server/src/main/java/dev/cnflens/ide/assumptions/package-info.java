/** Reads lists of literals, in the forms that people and other tools write them. */
@NullMarked
package dev.cnflens.ide.assumptions;

import org.jspecify.annotations.NullMarked;
