/** The report of why a count is what it is, as text, JSON or one HTML file. */
@NullMarked
package dev.cnflens.ide.explain;

import org.jspecify.annotations.NullMarked;
