/** What a text says and where: formula, spans and problems. Knows nothing of counting. */
@NullMarked
package dev.cnflens.syntax;

import org.jspecify.annotations.NullMarked;
