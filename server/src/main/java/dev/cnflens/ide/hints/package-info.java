/** Names and counts shown inside the text. */
@NullMarked
package dev.cnflens.ide.hints;

import org.jspecify.annotations.NullMarked;
