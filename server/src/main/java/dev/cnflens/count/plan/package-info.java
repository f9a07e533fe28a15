/** How much effort a problem gets, and of which kind, as it proves hard. */
@NullMarked
package dev.cnflens.count.plan;

import org.jspecify.annotations.NullMarked;
