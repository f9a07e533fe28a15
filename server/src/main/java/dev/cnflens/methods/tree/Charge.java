package dev.cnflens.methods.tree;

import java.math.BigInteger;
import java.util.OptionalInt;

/**
 * The falsifying assignments of a variable's subtree.
 *
 * @param parent the variable above it; none for a root
 * @param size the variables of the subtree, this one included
 * @param alpha with the variable true
 * @param beta with the variable false
 */
public record Charge(
    int variable, OptionalInt parent, int size, BigInteger alpha, BigInteger beta) {

  public BigInteger falsifying() {
    return alpha.add(beta);
  }

  public BigInteger models() {
    return BigInteger.ONE.shiftLeft(size).subtract(falsifying());
  }
}
