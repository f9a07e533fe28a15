/** Renames and deletes variables. Each result is read again before it is handed out. */
@NullMarked
package dev.cnflens.ide.refactor;

import org.jspecify.annotations.NullMarked;
