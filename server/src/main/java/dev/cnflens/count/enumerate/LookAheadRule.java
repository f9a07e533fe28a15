package dev.cnflens.count.enumerate;

import static dev.cnflens.sat.Literals.not;
import static dev.cnflens.sat.Literals.variable;

import dev.cnflens.sat.Literals;
import java.util.Arrays;

/**
 * Look-ahead: tries both values of the most promising variables, and branches on the one whose two
 * values both make many new binary clauses. A value that propagates to a conflict is a failed
 * literal, and its negation is assigned at once. Random formulas have no structure for clause
 * learning to find, and this refutes them sooner.
 */
final class LookAheadRule implements BranchingRule {
  /** With 20, the trees are hardly smaller and take twice as long. */
  private static final int CANDIDATES = 7;

  /** What a binary clause weighs, where a ternary one weighs 1 and each longer one half as much. */
  private static final float BINARY_WEIGHT = 3;

  private static final int LONGEST_WEIGHED = 24;
  private static final float FAILED = -1;

  private final BitPropagator propagator;
  private final Residual probe;

  /** By literal: the weight of its clauses, which making it false would shorten. */
  private final float[] weights;

  /** Each candidate's promise in the high half of a long, and its positive literal in the low. */
  private final long[] ranked;

  LookAheadRule(BitPropagator propagator) {
    this.propagator = propagator;
    probe = propagator.newResidual();
    weights = new float[2 * propagator.variables];
    ranked = new long[propagator.variables];
  }

  @Override
  public int choose(Residual residual, long[] eligible) {
    while (true) {
      weighLongClauses(residual);
      int count = rank(residual, eligible);
      if (count == 0) {
        return Literals.NONE;
      }
      int best = lookAhead(residual, count);
      // Failed literals may have assigned the best candidate, or all of them.
      if (best == REFUTED || (best != Literals.NONE && residual.isOpen(best))) {
        return best;
      }
    }
  }

  @Override
  public double shareOfChosen() {
    return 0.5;
  }

  @Override
  public void noteConflict() {
    // This rule looks at the residual alone.
  }

  @Override
  public BranchingRule copyFor(BitPropagator other) {
    return new LookAheadRule(other);
  }

  private void weighLongClauses(Residual residual) {
    Arrays.fill(weights, 0);
    for (int word = 0; word < residual.unsatisfied.length; word++) {
      for (long left = residual.unsatisfied[word]; left != 0; left &= left - 1) {
        int clause = word << 6 | Long.numberOfTrailingZeros(left);
        int length = Math.min(residual.lengths[clause], LONGEST_WEIGHED);
        float weight = length == 2 ? BINARY_WEIGHT : 8f / (1 << length);
        for (int literal : propagator.longClauses[clause]) {
          weights[literal] += weight;
        }
        propagator.operations += propagator.longClauses[clause].length;
      }
    }
  }

  /** Adds the binary clauses' weights, and sorts the candidates. Gives their number. */
  private int rank(Residual residual, long[] eligible) {
    int count = 0;
    for (int open = residual.nextOpen(0, eligible);
        open != Literals.NONE;
        open = residual.nextOpen(variable(open) + 1, eligible)) {
      weights[open] += BINARY_WEIGHT * propagator.exclusions(residual, not(open));
      weights[not(open)] += BINARY_WEIGHT * propagator.exclusions(residual, open);
      if (weights[open] + weights[not(open)] > 0) {
        float promise = (1 + weights[open]) * (1 + weights[not(open)]);
        ranked[count++] = (long) Float.floatToRawIntBits(promise) << Integer.SIZE | open;
      }
    }
    Arrays.sort(ranked, 0, count);
    propagator.operations += 10L * count;
    return count;
  }

  /** The best candidate's milder literal, none if every candidate had a failed one, or refuted. */
  private int lookAhead(Residual residual, int count) {
    int best = Literals.NONE;
    float bestScore = 0;
    for (int i = count - 1; i >= Math.max(0, count - CANDIDATES); i--) {
      int literal = (int) ranked[i];
      if (!residual.isOpen(literal)) {
        continue;
      }
      float ifTrue = tryLiteral(residual, literal);
      float ifFalse = ifTrue == FAILED ? 0 : tryLiteral(residual, not(literal));
      if (ifTrue == FAILED || ifFalse == FAILED) {
        if (!propagator.assign(residual, ifTrue == FAILED ? not(literal) : literal)) {
          return REFUTED;
        }
      } else if ((1 + ifTrue) * (1 + ifFalse) > bestScore) {
        bestScore = (1 + ifTrue) * (1 + ifFalse);
        best = ifTrue < ifFalse ? literal : not(literal);
      }
    }
    return best;
  }

  /**
   * The new binary clauses that a literal makes, each weighed by how many clauses it can be
   * resolved with; or {@link #FAILED}.
   */
  private float tryLiteral(Residual residual, int literal) {
    if (!propagator.branch(residual, literal, probe)) {
      return FAILED;
    }
    float score = 0;
    for (int i = 0; i < propagator.newBinaryCount; i++) {
      int clause = propagator.newBinaries[i];
      if (probe.lengths[clause] == 2) {
        float product = 1;
        for (int other : propagator.longClauses[clause]) {
          product *= probe.isPossible(other) ? weights[not(other)] : 1;
        }
        score += product;
        propagator.operations += propagator.longClauses[clause].length;
      }
    }
    return score;
  }
}
