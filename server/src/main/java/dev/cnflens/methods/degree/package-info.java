/** S-Degree: the satisfiability degree by splitting on the longest clause. */
@NullMarked
package dev.cnflens.methods.degree;

import org.jspecify.annotations.NullMarked;
