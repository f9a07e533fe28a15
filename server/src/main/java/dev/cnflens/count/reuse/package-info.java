/** What one version of a document can learn from the last. */
@NullMarked
package dev.cnflens.count.reuse;

import org.jspecify.annotations.NullMarked;
