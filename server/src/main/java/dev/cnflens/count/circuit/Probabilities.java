package dev.cnflens.count.circuit;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The probability of every literal, to display. It is the pass of {@link Marginals} in floating
 * point, so its cost does not grow with the size of the counts. Nothing is subtracted, so each
 * result is right to many digits unless it is too small for a double.
 */
final class Probabilities {
  private static final int KEPT_BITS = 62;

  private Probabilities() {}

  /** By literal. Before: no weight is negative, and the total is above 0. */
  static double[] of(Circuit circuit, Budget budget) {
    double[] flows = new double[circuit.size()];
    flows[circuit.root()] = 1;
    for (int node = circuit.root(); circuit.isNode(node); node--) {
      int[][] branches = circuit.branches(node);
      for (int branch = 0; branch < branches.length && flows[node] > 0; branch++) {
        double flow = flows[node] * ratio(circuit.branchValue(node, branch), circuit.value(node));
        budget.spend(branches[branch].length + 8L);
        for (int factor : branches[branch]) {
          flows[factor] += flow;
        }
      }
    }
    double[] literals = Arrays.copyOf(flows, 2 * circuit.problem().variables());
    for (int literal = 0; literal < literals.length; literal++) {
      int free = circuit.freeFactor(Literals.variable(literal));
      if (flows[free] > 0) {
        literals[literal] += flows[free] * ratio(circuit.value(literal), circuit.value(free));
      }
    }
    return literals;
  }

  /** The quotient of numbers of any size. */
  static double ratio(BigInteger part, BigInteger whole) {
    int fromPart = Math.max(0, part.bitLength() - KEPT_BITS);
    int fromWhole = Math.max(0, whole.bitLength() - KEPT_BITS);
    double leading =
        part.shiftRight(fromPart).doubleValue() / whole.shiftRight(fromWhole).doubleValue();
    return Math.scalb(leading, fromPart - fromWhole);
  }
}
