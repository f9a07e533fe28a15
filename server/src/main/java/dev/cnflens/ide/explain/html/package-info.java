/** The report as one page: inline SVG, no script, nothing from the network. */
@NullMarked
package dev.cnflens.ide.explain.html;

import org.jspecify.annotations.NullMarked;
