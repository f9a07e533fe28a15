package dev.cnflens.count.simplify;

/** The simplifications, each of which works with any others or alone. */
public enum Technique {
  SUBSUMPTION,
  EQUIVALENCES,
  BACKBONE,
  VIVIFICATION,
  REDUNDANCY,
  ELIMINATION
}
