package dev.cnflens.count.search;

import static dev.cnflens.count.cache.Hashing.absorb;
import static dev.cnflens.count.cache.Hashing.mix;
import static dev.cnflens.count.cache.Hashing.seed;

import dev.cnflens.count.problem.CountingInstance;
import dev.cnflens.sat.Literals;

/**
 * The terms of a component's key, in two independent 64-bit lanes. A key is a sum: a term for each
 * variable, and one for what is left of each longer clause. It depends on names, never on positions
 * in a file, and two clauses that have shrunk to the same literals hash alike. Two such clauses in
 * one component give two terms: dropping one makes no count quicker.
 *
 * <p>A variable's term covers its weights, whether it is shown, and all its binary clauses, so that
 * the search need not hash those: the variables say which of them are open.
 */
final class ContentHashes {
  /** At 2 × literal + lane. */
  final long[] literals;

  /** At 2 × variable + lane. */
  final long[] variables;

  ContentHashes(CountingInstance problem, long seed) {
    literals = new long[4 * problem.variables()];
    variables = new long[2 * problem.variables()];
    for (int variable = 0; variable < problem.variables(); variable++) {
      for (int lane = 0; lane < 2; lane++) {
        long name = absorb(seed(lane) ^ mix(seed), problem.name(variable));
        literals[2 * Literals.positive(variable) + lane] = absorb(name, 1);
        literals[2 * Literals.negative(variable) + lane] = absorb(name, 2);
        long term = absorb(name, problem.isHidden(variable) ? 3 : 4);
        if (problem.isWeighted() && problem.isWeighted(variable)) {
          term = absorb(term, problem.weight(Literals.positive(variable)));
          term = absorb(term, problem.weight(Literals.negative(variable)));
        }
        variables[2 * variable + lane] = term;
      }
    }
    for (int[] clause : problem.cnf().clauses()) {
      for (int lane = 0; lane < 2 && clause.length == 2; lane++) {
        long term = mix(~(literals[2 * clause[0] + lane] + literals[2 * clause[1] + lane]));
        variables[2 * Literals.variable(clause[0]) + lane] += term;
        variables[2 * Literals.variable(clause[1]) + lane] += mix(term);
      }
    }
  }
}
