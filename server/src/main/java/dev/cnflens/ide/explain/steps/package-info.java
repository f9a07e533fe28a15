/** The steps that a report shows, the same in every format. */
@NullMarked
package dev.cnflens.ide.explain.steps;

import org.jspecify.annotations.NullMarked;
