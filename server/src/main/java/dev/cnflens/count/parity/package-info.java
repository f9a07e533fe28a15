/** Takes XOR constraints out of a count by Gaussian elimination. */
@NullMarked
package dev.cnflens.count.parity;

import org.jspecify.annotations.NullMarked;
