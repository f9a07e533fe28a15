/** Everything that can be done at a place in the text. */
@NullMarked
package dev.cnflens.ide.actions;

import org.jspecify.annotations.NullMarked;
