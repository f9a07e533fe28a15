/** Formulas to text, and edits to a text that keep what it means. */
@NullMarked
package dev.cnflens.syntax.write;

import org.jspecify.annotations.NullMarked;
