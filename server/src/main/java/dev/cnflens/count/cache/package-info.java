/** The counts of components, by content, in bounded memory. */
@NullMarked
package dev.cnflens.count.cache;

import org.jspecify.annotations.NullMarked;
