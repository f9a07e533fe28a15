package dev.cnflens.choose;

import java.util.BitSet;

/** A DIMACS literal that should be true, and what a model loses where it is false. */
record SoftLiteral(int literal, Cost cost) {
  static SoftLiteral unit(int literal) {
    return new SoftLiteral(literal, Cost.UNIT);
  }

  boolean holdsIn(BitSet model) {
    return holds(literal, model);
  }

  static boolean holds(int literal, BitSet model) {
    return model.get(Math.abs(literal)) == literal > 0;
  }
}
