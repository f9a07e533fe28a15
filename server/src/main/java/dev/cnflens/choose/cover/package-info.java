/** Few models in which every possible value, or pair of values, occurs. */
@NullMarked
package dev.cnflens.choose.cover;

import org.jspecify.annotations.NullMarked;
