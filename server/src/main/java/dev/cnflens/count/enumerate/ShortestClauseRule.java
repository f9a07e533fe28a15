package dev.cnflens.count.enumerate;

import static dev.cnflens.count.enumerate.Residual.bit;
import static dev.cnflens.count.enumerate.Residual.word;
import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.sat.Literals;
import java.util.Arrays;

/**
 * Branches in the long clause that has the fewest open literals for the conflicts that it has met.
 * Where long clauses say "one of these values" and binary clauses exclude pairs of values, as in
 * exact cover and constraint problems, this is the rule known as dom/wdeg.
 */
final class ShortestClauseRule implements BranchingRule {
  private final BitPropagator propagator;

  /** By long clause: how often it was false. */
  private final long[] conflicts;

  /** By long clause: what its length is multiplied by. It falls with the root of its conflicts. */
  private final float[] discounts;

  private int chosenLength = 2;

  ShortestClauseRule(BitPropagator propagator) {
    this.propagator = propagator;
    conflicts = new long[propagator.longClauses.length];
    discounts = new float[conflicts.length];
    Arrays.fill(discounts, 1);
  }

  @Override
  public int choose(Residual residual, long[] eligible) {
    int clause = shortestClause(residual, eligible, false);
    if (clause != BitPropagator.NO_CLAUSE && firstIn(clause, residual, eligible) == Literals.NONE) {
      clause = shortestClause(residual, eligible, true);
    }
    if (clause == BitPropagator.NO_CLAUSE) {
      chosenLength = 2;
      return inBinaryClause(residual, eligible);
    }
    chosenLength = residual.lengths[clause];
    assert chosenLength >= 2 : "propagation has missed a unit clause";
    return firstIn(clause, residual, eligible);
  }

  @Override
  public double shareOfChosen() {
    return 1.0 / chosenLength;
  }

  @Override
  public void noteConflict() {
    int clause = propagator.falseClause;
    if (clause != BitPropagator.NO_CLAUSE) {
      discounts[clause] = (float) (1 / Math.sqrt(1.0 + ++conflicts[clause]));
    }
  }

  @Override
  public BranchingRule copyFor(BitPropagator other) {
    ShortestClauseRule copy = new ShortestClauseRule(other);
    System.arraycopy(conflicts, 0, copy.conflicts, 0, conflicts.length);
    System.arraycopy(discounts, 0, copy.discounts, 0, discounts.length);
    return copy;
  }

  /** Looking into each clause for an eligible literal is slow, and only a projection needs it. */
  private int shortestClause(Residual residual, long[] eligible, boolean onlyEligible) {
    int shortest = BitPropagator.NO_CLAUSE;
    float least = Float.POSITIVE_INFINITY;
    for (int word = 0; word < residual.unsatisfied.length; word++) {
      propagator.operations += 1 + Long.bitCount(residual.unsatisfied[word]) / 2;
      for (long left = residual.unsatisfied[word]; left != 0; left &= left - 1) {
        int clause = word << 6 | Long.numberOfTrailingZeros(left);
        float score = (residual.lengths[clause] - 1) * discounts[clause];
        if (score < least
            && (!onlyEligible || firstIn(clause, residual, eligible) != Literals.NONE)) {
          least = score;
          shortest = clause;
        }
      }
    }
    return shortest;
  }

  /** The first open, eligible literal of an unsatisfied clause, or none. */
  private int firstIn(int clause, Residual residual, long[] eligible) {
    propagator.operations += propagator.longClauses[clause].length / 4;
    for (int literal : propagator.longClauses[clause]) {
      if ((residual.possible[word(literal)] & eligible[word(literal)] & bit(literal)) != 0) {
        return literal;
      }
    }
    return Literals.NONE;
  }

  private int inBinaryClause(Residual residual, long[] eligible) {
    int open = residual.nextOpen(0, eligible);
    while (open != Literals.NONE
        && propagator.exclusions(residual, open) == 0
        && propagator.exclusions(residual, not(open)) == 0) {
      open = residual.nextOpen(variable(open) + 1, eligible);
    }
    return open;
  }
}
