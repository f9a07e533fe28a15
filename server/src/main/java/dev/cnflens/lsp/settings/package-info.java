/** The user's settings, read from JSON. */
@NullMarked
package dev.cnflens.lsp.settings;

import org.jspecify.annotations.NullMarked;
