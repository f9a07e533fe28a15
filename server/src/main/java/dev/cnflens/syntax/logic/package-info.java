/** Logic files: their names and values, and the formula that their rules and loops come to. */
@NullMarked
package dev.cnflens.syntax.logic;

import org.jspecify.annotations.NullMarked;
