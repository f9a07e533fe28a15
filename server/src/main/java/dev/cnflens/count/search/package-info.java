/** Counting by branching, splitting into components and caching them. */
@NullMarked
package dev.cnflens.count.search;

import org.jspecify.annotations.NullMarked;
