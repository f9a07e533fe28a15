/** The published counting methods, each able to record its steps. Knows nothing of text. */
@NullMarked
package dev.cnflens.methods;

import org.jspecify.annotations.NullMarked;
