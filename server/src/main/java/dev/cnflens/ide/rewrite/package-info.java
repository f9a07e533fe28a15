/** Code actions that write a formula differently and keep its models. */
@NullMarked
package dev.cnflens.ide.rewrite;

import org.jspecify.annotations.NullMarked;
