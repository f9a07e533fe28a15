/** The command line. Knows nothing of how anything is computed. */
@NullMarked
package dev.cnflens.cli;

import org.jspecify.annotations.NullMarked;
