/** Bytes to text, and text to a reading. Reading never throws. */
@NullMarked
package dev.cnflens.syntax.read;

import org.jspecify.annotations.NullMarked;
