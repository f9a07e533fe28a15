package dev.cnflens.ide.findings;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;

/**
 * What search has shown about the clauses.
 *
 * @param core the rounds of a minimal unsatisfiable core, or none
 * @param hasModel whether the formula is known to be satisfiable
 * @param premises for each implied constraint, a few rounds that imply it
 * @param shortfall a sentence on what the search did not finish
 */
record Proofs(
    BitSet core, boolean hasModel, Map<Integer, int[]> premises, Optional<String> shortfall) {
  static final Proofs NONE = new Proofs(new BitSet(), false, Map.of(), Optional.empty());
}
