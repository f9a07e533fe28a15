package dev.cnflens.count.circuit;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.MutableCount;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.formula.IntList;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * Evaluates a circuit under new weights, with a maximum in place of each sum, and follows the
 * heavier branches down from the root. The weights are whole numbers, so it compares exactly. Both
 * branches of a node cover the same variables, so scaling a variable's two weights changes nothing.
 */
final class HeaviestAssignment {
  private final Circuit circuit;

  /** By factor: the weight of its heaviest assignment, or 0 if the circuit allows none. */
  private final BigInteger[] heaviest;

  HeaviestAssignment(Circuit circuit) {
    this.circuit = circuit;
    heaviest = new BigInteger[circuit.size()];
    for (int literal = 0; circuit.isLiteral(literal); literal++) {
      heaviest[literal] = circuit.value(literal).signum() == 0 ? ZERO : ONE;
    }
  }

  /** Multiplies the ratio of a literal's weight to that of its negation by a positive number. */
  void weigh(int literal, Rational ratio) {
    int negation = Literals.not(literal);
    heaviest[literal] = heaviest[literal].multiply(ratio.numerator());
    heaviest[negation] = heaviest[negation].multiply(ratio.denominator());
  }

  /** The true literals of a heaviest assignment. Before: the circuit's total is above 0. */
  BitSet find(Budget budget) {
    BitSet takesSecondBranch = evaluate(budget);
    BitSet literals = new BitSet();
    IntList pending = new IntList();
    pending.add(circuit.root());
    while (!pending.isEmpty()) {
      int node = pending.pop();
      for (int factor : circuit.branches(node)[takesSecondBranch.get(node) ? 1 : 0]) {
        if (circuit.isNode(factor)) {
          pending.add(factor);
        } else {
          literals.set(circuit.isLiteral(factor) ? factor : heavierLiteral(factor));
        }
      }
    }
    return literals;
  }

  /** Gives the nodes whose second branch is the heavier. */
  private BitSet evaluate(Budget budget) {
    BitSet takesSecondBranch = new BitSet();
    MutableCount product = new MutableCount();
    for (int factor = 0; factor < circuit.size(); factor++) {
      if (circuit.isNode(factor)) {
        int[][] branches = circuit.branches(factor);
        BigInteger first = branches.length < 1 ? ZERO : product(branches[0], product, budget);
        BigInteger second = branches.length < 2 ? ZERO : product(branches[1], product, budget);
        takesSecondBranch.set(factor, second.compareTo(first) > 0);
        heaviest[factor] = first.max(second);
      } else if (!circuit.isLiteral(factor)) {
        heaviest[factor] = heaviest[heavierLiteral(factor)];
      }
    }
    return takesSecondBranch;
  }

  private BigInteger product(int[] factors, MutableCount product, Budget budget) {
    product.set(1);
    for (int factor : factors) {
      if (heaviest[factor].signum() == 0) {
        return ZERO;
      }
      product.multiply(heaviest[factor]);
      budget.spend(1L + product.words());
    }
    return product.value();
  }

  private int heavierLiteral(int freeFactor) {
    int positive = Literals.positive(circuit.variable(freeFactor));
    int negative = Literals.not(positive);
    return heaviest[positive].compareTo(heaviest[negative]) > 0 ? positive : negative;
  }
}
