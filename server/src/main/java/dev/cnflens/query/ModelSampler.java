package dev.cnflens.query;

import dev.cnflens.budget.Budget;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/** Draws assignments to a question's shown variables. One thread at a time may use it. */
@FunctionalInterface
public interface ModelSampler {
  /** The DIMACS numbers of the shown variables that are true in one more model. */
  BitSet next(RandomGenerator random, Budget budget);
}
