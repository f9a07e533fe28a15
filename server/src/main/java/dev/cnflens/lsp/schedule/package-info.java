/** The server's threads, and which search runs when. */
@NullMarked
package dev.cnflens.lsp.schedule;

import org.jspecify.annotations.NullMarked;
