/** Measures the built product from outside, beside other counters, and checks every answer. */
@NullMarked
package dev.cnflens.benchmark;

import org.jspecify.annotations.NullMarked;
