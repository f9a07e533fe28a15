/** The models that an editor browses: finding them, and laying out one page of them. */
@NullMarked
package dev.cnflens.ide.models.panel;

import org.jspecify.annotations.NullMarked;
