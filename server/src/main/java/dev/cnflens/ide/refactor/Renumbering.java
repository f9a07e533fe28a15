package dev.cnflens.ide.refactor;

import java.util.BitSet;

/** The numbers of the variables once some are deleted and the others close up. */
final class Renumbering {
  private final int[] numbers;
  private int remaining;

  Renumbering(int variables, BitSet deleted) {
    numbers = new int[variables + 1];
    for (int variable = 1; variable <= variables; variable++) {
      numbers[variable] = deleted.get(variable) ? 0 : ++remaining;
    }
  }

  int remaining() {
    return remaining;
  }

  boolean has(long literal) {
    return literal != 0 && literal > -numbers.length && literal < numbers.length;
  }

  boolean deletes(int literal) {
    return of(literal) == 0;
  }

  /** A literal's new number; 0 if its variable is deleted. */
  int of(int literal) {
    return Integer.signum(literal) * numbers[Math.abs(literal)];
  }
}
