/** What the client can do, and all that is sent to it. */
@NullMarked
package dev.cnflens.lsp.client;

import org.jspecify.annotations.NullMarked;
