/** Where variables are mentioned, and which clauses belong together. */
@NullMarked
package dev.cnflens.ide.navigation;

import org.jspecify.annotations.NullMarked;
