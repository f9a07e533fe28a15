/** Open documents: their text, and the work under way on each revision of it. */
@NullMarked
package dev.cnflens.lsp.document;

import org.jspecify.annotations.NullMarked;
