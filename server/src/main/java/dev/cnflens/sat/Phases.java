package dev.cnflens.sat;

import static dev.cnflens.sat.Literals.variable;

import java.util.Arrays;

/**
 * Which value a decision gives its variable. The <em>saved</em> phase is the value that it last
 * had, so that a backjump does not lose the solved parts of the formula. The <em>target</em> phase
 * is its value in the longest trail that had no conflict, which draws the search towards a model.
 */
final class Phases {
  /** Both by variable, as literals. */
  private final int[] saved;

  private final int[] target;
  private int targetLength;

  Phases(int variables) {
    saved = new int[variables];
    Arrays.setAll(saved, Literals::negative);
    target = saved.clone();
  }

  int saved(int variable) {
    return saved[variable];
  }

  int target(int variable) {
    return target[variable];
  }

  void save(int literal) {
    saved[variable(literal)] = literal;
  }

  /** Makes a literal both phases of its variable. */
  void reset(int literal) {
    saved[variable(literal)] = literal;
    target[variable(literal)] = literal;
    targetLength = 0;
  }

  /**
   * Lets the next trail become the target however short it is, since a target can be a dead end.
   */
  void releaseTarget() {
    targetLength = 0;
  }

  /** At a conflict: takes the levels between the base and the last as the target, if longer. */
  void updateTarget(Trail trail, int base) {
    int end = trail.start(trail.level());
    if (end > targetLength) {
      targetLength = end;
      for (int position = trail.start(base + 1); position < end; position++) {
        target[variable(trail.literals[position])] = trail.literals[position];
      }
    }
  }
}
