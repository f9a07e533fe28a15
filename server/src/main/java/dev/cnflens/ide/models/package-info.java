/** Models as text to read. */
@NullMarked
package dev.cnflens.ide.models;

import org.jspecify.annotations.NullMarked;
