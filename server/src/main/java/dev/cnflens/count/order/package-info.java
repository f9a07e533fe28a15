/** Tree decompositions, and the branching order that they suggest. */
@NullMarked
package dev.cnflens.count.order;

import org.jspecify.annotations.NullMarked;
