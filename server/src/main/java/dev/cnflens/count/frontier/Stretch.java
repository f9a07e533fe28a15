package dev.cnflens.count.frontier;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.cnflens.arithmetic.Products;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.problem.CountingInstance;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Consecutive layers of a {@link Frontier} as a matrix: for each node before them and each node
 * after them, the weight of the paths between the two.
 */
final class Stretch {
  final int layers;
  private final BigInteger[][] weights;

  private Stretch(int layers, BigInteger[][] weights) {
    this.layers = layers;
    this.weights = weights;
  }

  /**
   * All rows are worked out in one pass, side by side in the bits of one number. No weight may be
   * negative.
   */
  static Stretch of(List<Frontier.Layer> layers, CountingInstance problem, Budget budget) {
    int rows = layers.get(0).children().length / 2;
    int bits = 1;
    for (Frontier.Layer layer : layers) {
      bits += problem.freeWeight(layer.variable()).max(ONE).subtract(ONE).bitLength();
    }
    BigInteger[] packed = new BigInteger[rows];
    for (int row = 0; row < rows; row++) {
      packed[row] = ONE.shiftLeft(row * bits);
    }
    for (Frontier.Layer layer : layers) {
      budget.spend(packed.length * (1 + (long) rows * bits / (4 * Long.SIZE)));
      packed = layer.carry(packed, problem);
    }
    BigInteger mask = ONE.shiftLeft(bits).subtract(ONE);
    BigInteger[][] weights = new BigInteger[rows][packed.length];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < packed.length; column++) {
        weights[row][column] = packed[column].shiftRight(row * bits).and(mask);
      }
    }
    return new Stretch(layers.size(), weights);
  }

  /** The nodes after it. */
  int width() {
    return weights[0].length;
  }

  /** Of a stretch from the first layer to the last. */
  BigInteger total() {
    return weights[0][0];
  }

  Stretch followedBy(Stretch next, Budget budget) {
    BigInteger[][] product = new BigInteger[weights.length][next.width()];
    for (int row = 0; row < product.length; row++) {
      Arrays.fill(product[row], ZERO);
      for (int between = 0; between < width(); between++) {
        for (int column = 0; column < next.width(); column++) {
          BigInteger paths =
              Products.multiply(weights[row][between], next.weights[between][column], budget);
          product[row][column] = product[row][column].add(paths);
        }
        budget.spend(4L * next.width());
      }
    }
    return new Stretch(layers + next.layers, product);
  }
}
