/** The exact counter and the queries that it answers. Knows nothing of text. */
@NullMarked
package dev.cnflens.count;

import org.jspecify.annotations.NullMarked;
