package dev.cnflens.count.circuit;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * For every variable, the part of a circuit's total in which it is true, from one pass from the
 * last node to the first.
 *
 * <p>The <em>flow</em> of a factor is the part of the total that passes through it. A node divides
 * its flow among its branches in proportion to their values, and a branch hands its flow to each of
 * its factors. The flow of a factor whose value is 0 says nothing of the terms that cancel in it,
 * so such a factor collects the total's derivative instead.
 *
 * <p>Each factor of the root is taken as a total of its own. That keeps the numbers small where a
 * formula has many independent components.
 */
final class Marginals {
  private static final int BYTES_PER_NUMBER = 64;

  private final Circuit circuit;
  private final boolean signed;
  private final BigInteger[] flows;

  /** By factor: the factor of the root that it lies in. */
  private final int[] components;

  Marginals(Circuit circuit, Budget budget) {
    this.circuit = circuit;
    signed = circuit.problem().hasNegativeWeight();
    components = components(circuit);
    flows = new BigInteger[circuit.size()];
    Arrays.fill(flows, ZERO);
    for (int[] factors : circuit.branches(circuit.root())) {
      for (int factor : factors) {
        flows[factor] = circuit.value(factor).signum() == 0 ? ONE : circuit.value(factor);
      }
    }
    for (int node = circuit.root() - 1; circuit.isNode(node); node--) {
      if (flows[node].signum() != 0) {
        passDown(node, budget);
        flows[node] = ZERO;
      }
    }
  }

  /** About what the marginals of a circuit hold. */
  static long bytesFor(Circuit circuit) {
    int[] components = components(circuit);
    long bytes = 8L * circuit.size();
    for (int variable = 0; variable < circuit.problem().variables(); variable++) {
      int component = components[Literals.positive(variable)];
      bytes += 2L * (BYTES_PER_NUMBER + circuit.value(component).bitLength() / Byte.SIZE);
    }
    return bytes;
  }

  /** The part of the total in which a shown variable is true. */
  BigInteger whenTrue(int variable) {
    int positive = Literals.positive(variable);
    int free = circuit.freeFactor(variable);
    BigInteger weight = circuit.value(positive);
    if (weight.signum() == 0 || circuit.branches(circuit.root()).length == 0) {
      return ZERO;
    }
    BigInteger part = flows[positive].add(derivative(free).multiply(weight));
    int component = components[positive];
    BigInteger whole = circuit.value(component);
    return part.multiply(
        whole.signum() != 0
            ? circuit.total().divide(whole)
            : productWithout(circuit.branches(circuit.root())[0], component));
  }

  /** A variable's component is noted under its positive literal. */
  private static int[] components(Circuit circuit) {
    int[] components = new int[circuit.size()];
    for (int node = circuit.root(); circuit.isNode(node); node--) {
      for (int[] factors : circuit.branches(node)) {
        for (int factor : factors) {
          int place = circuit.isNode(factor) ? factor : Literals.positive(circuit.variable(factor));
          components[place] = node == circuit.root() ? factor : components[node];
        }
      }
    }
    return components;
  }

  private BigInteger derivative(int factor) {
    BigInteger value = circuit.value(factor);
    return value.signum() == 0 ? flows[factor] : flows[factor].divide(value);
  }

  private void passDown(int node, Budget budget) {
    BigInteger derivative = derivative(node);
    int[][] branches = circuit.branches(node);
    for (int branch = 0; branch < branches.length; branch++) {
      BigInteger flow = derivative.multiply(circuit.branchValue(node, branch));
      budget.spend((branches[branch].length + 4L) * (2 + flow.bitLength() / Long.SIZE));
      for (int factor : branches[branch]) {
        if (flow.signum() != 0 && !(circuit.isLiteral(factor) && !Literals.isPositive(factor))) {
          flows[factor] = flows[factor].add(flow);
        } else if (signed && !circuit.isLiteral(factor) && circuit.value(factor).signum() == 0) {
          BigInteger others = productWithout(branches[branch], factor);
          flows[factor] = flows[factor].add(derivative.multiply(others));
        }
      }
    }
  }

  private BigInteger productWithout(int[] factors, int without) {
    MutableCount product = new MutableCount();
    for (int factor : factors) {
      if (factor != without) {
        if (circuit.value(factor).signum() == 0) {
          return ZERO;
        }
        product.multiply(circuit.value(factor));
      }
    }
    return product.value();
  }
}
