package dev.cnflens.count.enumerate;

import static dev.cnflens.sat.Literals.not;

import dev.cnflens.sat.Literals;
import java.util.SplittableRandom;

/**
 * Knuth's estimate of the steps that an enumeration will take: it follows random paths from the
 * root, and divides the work at each node by the probability of having reached it. The conflicts on
 * the way also train the branching rule before its first and most important choices, so early paths
 * count for less than late ones.
 */
final class TreeSizeEstimate {
  /** Where the mean is this high after a few paths, more paths would not change the decision. */
  private static final double HOPELESS = 1e16;

  private static final int FEWEST_PATHS = 3;

  private final BitPropagator propagator;
  private final BranchingRule rule;
  private final SplittableRandom random = new SplittableRandom(1);
  private Residual node;
  private Residual ifTrue;
  private Residual ifFalse;
  private int paths;
  private double mean;

  TreeSizeEstimate(BitPropagator propagator, BranchingRule rule) {
    this.propagator = propagator;
    this.rule = rule;
    node = propagator.newResidual();
    ifTrue = propagator.newResidual();
    ifFalse = propagator.newResidual();
  }

  double steps() {
    return mean / BitPropagator.OPERATIONS_PER_STEP;
  }

  boolean isHopeless() {
    return paths >= FEWEST_PATHS && mean > HOPELESS;
  }

  /**
   * Follows one more path. It goes on through the hidden variables as if all their models were
   * wanted, because finding one, or refuting them all, is often most of a projected count's work.
   */
  void addPath(Residual root, long[] decidable, long[] all) {
    node.copyFrom(root);
    double nodes = 1;
    double total = 0;
    for (boolean goesOn = true; goesOn; ) {
      long before = propagator.operations;
      int literal = rule.choose(node, decidable);
      literal = literal == Literals.NONE ? rule.choose(node, all) : literal;
      boolean trueLives = literal >= 0 && survives(literal, ifTrue);
      boolean falseLives = literal >= 0 && survives(not(literal), ifFalse);
      total += nodes * (double) (propagator.operations - before);
      double share = !falseLives ? 1 : !trueLives ? 0 : rule.shareOfChosen();
      Residual parent = node;
      if (random.nextDouble() < share) {
        nodes /= share;
        node = ifTrue;
        ifTrue = parent;
      } else {
        nodes /= 1 - share;
        node = ifFalse;
        ifFalse = parent;
      }
      goesOn = trueLives || falseLives;
    }
    // The k-th path weighs as k to the third power.
    mean += (Math.min(total, Float.MAX_VALUE) - mean) * 4 / (4 + paths++);
  }

  private boolean survives(int literal, Residual child) {
    boolean consistent = propagator.branch(node, literal, child);
    if (!consistent) {
      rule.noteConflict();
    }
    return consistent;
  }
}
