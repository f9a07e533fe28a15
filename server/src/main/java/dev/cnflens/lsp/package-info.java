/** The language server: the protocol, the open documents, and when work runs. */
@NullMarked
package dev.cnflens.lsp;

import org.jspecify.annotations.NullMarked;
