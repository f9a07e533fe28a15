/** What is known of a text's counts, as lenses and as a status line. */
@NullMarked
package dev.cnflens.ide.lens;

import org.jspecify.annotations.NullMarked;
