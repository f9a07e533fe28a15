/** How clauses relate to each other, found without search. */
@NullMarked
package dev.cnflens.ide.index;

import org.jspecify.annotations.NullMarked;
