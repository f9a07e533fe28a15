/** What an editor shows for a text, as plain records. Knows nothing of LSP or I/O. */
@NullMarked
package dev.cnflens.ide;

import org.jspecify.annotations.NullMarked;
