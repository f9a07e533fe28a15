package dev.cnflens.count.circuit;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.search.Circuit;
import dev.cnflens.formula.IntList;
import dev.cnflens.query.Coin;
import dev.cnflens.sat.Literals;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws assignments to a circuit's shown variables in proportion to their weight, by walks from the
 * root. Before: no weight is negative, and the total is above 0. One thread at a time may use it.
 */
final class CircuitSampler {
  private final Circuit circuit;

  /** By factor: heads for a node's first branch, or for a free variable's positive literal. */
  private final @Nullable Coin[] coins;

  CircuitSampler(Circuit circuit) {
    this.circuit = circuit;
    coins = new Coin[circuit.size()];
  }

  /** The true literals of one assignment. */
  BitSet next(RandomGenerator random, Budget budget) {
    BitSet literals = new BitSet();
    IntList pending = new IntList();
    pending.add(circuit.root());
    while (!pending.isEmpty()) {
      int node = pending.pop();
      int[][] branches = circuit.branches(node);
      int[] factors = branches[branches.length == 1 || coin(node).toss(random) ? 0 : 1];
      budget.spend(factors.length + 8L);
      for (int factor : factors) {
        if (circuit.isNode(factor)) {
          pending.add(factor);
        } else if (circuit.isLiteral(factor)) {
          literals.set(factor);
        } else if (!circuit.problem().isHidden(circuit.variable(factor))) {
          int positive = Literals.positive(circuit.variable(factor));
          literals.set(coin(factor).toss(random) ? positive : Literals.not(positive));
        }
      }
    }
    return literals;
  }

  private Coin coin(int factor) {
    Coin coin = coins[factor];
    if (coin == null) {
      BigInteger heads =
          circuit.isNode(factor)
              ? circuit.branchValue(factor, 0)
              : circuit.value(Literals.positive(circuit.variable(factor)));
      coin = new Coin(heads, circuit.value(factor));
      coins[factor] = coin;
    }
    return coin;
  }
}
