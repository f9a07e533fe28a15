package dev.cnflens.count.contraction;

import java.math.BigInteger;

/** How the entries of a table are held in longs, added and multiplied. Zero is held as 0. */
sealed interface Arithmetic permits FloatingPoint, Modulus {
  long encode(BigInteger number);

  long add(long a, long b);

  long multiply(long a, long b);

  /** Adds the terms to their block of the result: the hot loop of the dynamic programming. */
  void addTerms(ScaledBlocks terms);

  /** How many products of {@link #addTerms} take the time of one step of the search. */
  int productsPerStep();
}
