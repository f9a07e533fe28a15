/** Numbers as text, the same in every locale. A rounded number never passes for exact. */
@NullMarked
package dev.cnflens.ide.numbers;

import org.jspecify.annotations.NullMarked;
