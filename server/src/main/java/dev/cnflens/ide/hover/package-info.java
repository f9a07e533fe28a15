/** What a clause or a variable does, for the one under the pointer. */
@NullMarked
package dev.cnflens.ide.hover;

import org.jspecify.annotations.NullMarked;
