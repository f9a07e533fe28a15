/** The queries that need only a SAT solver: models, cores, implied clauses and forced values. */
@NullMarked
package dev.cnflens.query;

import org.jspecify.annotations.NullMarked;
