package dev.cnflens.count.estimate;

/**
 * The models of a root in which one literal is true, and how to sample them.
 *
 * @param side the literal, as its {@link Root} numbers it
 * @param anchor where belief propagation starts, since it may have several fixed points
 */
record Region(int side, Anchor anchor) {
  /**
   * Literals towards which the beliefs are drawn before they are left to settle.
   *
   * @param pull what each literal's odds are multiplied by meanwhile
   */
  @SuppressWarnings("ArrayRecordComponent") // Two regions are the same only with one anchor.
  record Anchor(int[] literals, double pull) {
    static final Anchor NONE = new Anchor(new int[0], 1);

    boolean isNone() {
      return literals.length == 0;
    }
  }
}
