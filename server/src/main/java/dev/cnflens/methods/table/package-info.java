/** The table of pairwise independent falsifying patterns. */
@NullMarked
package dev.cnflens.methods.table;

import org.jspecify.annotations.NullMarked;
