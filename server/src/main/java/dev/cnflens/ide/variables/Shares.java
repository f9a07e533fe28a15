package dev.cnflens.ide.variables;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Question;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The answer to a question, and the shares of it that are known so far. Immutable. */
public final class Shares {
  private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

  /** A share this close to 0 or 1 may be just that. */
  private static final double ROUNDING = 1e-9;

  private final Rational total;

  /** By variable, and NaN where there is none. */
  private final double[] shares;

  /** The variables whose share a weight of 0 makes exactly 0 or 1. */
  private final BitSet certain;

  private Shares(Rational total, double[] shares, BitSet certain) {
    this.certain = certain;
    this.total = total;
    this.shares = shares;
  }

  public static Shares onlyTotal(Rational total) {
    return new Shares(total, new double[0], new BitSet());
  }

  /**
   * The share of every shown variable. Those that take a count each come last, and {@code progress}
   * hears of the others before them.
   */
  public static Shares read(
      ModelSpace space,
      Question question,
      int variables,
      Budget budget,
      Consumer<Shares> progress) {
    if (!space.isDistribution()) {
      return onlyTotal(space.total());
    }
    budget.requireMemory((long) Double.BYTES * variables);
    double[] shares = new double[variables + 1];
    Arrays.fill(shares, Double.NaN);
    ModelSpaceReader reader = new ModelSpaceReader(space);
    IntList costly = new IntList();
    for (int variable = 1; variable <= variables; variable++) {
      budget.spend(1);
      if (space.isInCircuit(variable)) {
        shares[variable] = reader.share(variable, budget);
      } else if (question.isShown(variable)) {
        costly.add(variable);
      }
    }
    long nextReport = System.nanoTime();
    for (int variable : costly.toArray()) {
      if (System.nanoTime() - nextReport >= 0) {
        progress.accept(new Shares(space.total(), shares.clone(), new BitSet()));
        nextReport = System.nanoTime() + REPORT_INTERVAL;
      }
      shares[variable] = reader.share(variable, budget);
    }
    BitSet certain = new BitSet();
    if (hasZeroWeight(question)) {
      for (int variable = 1; variable <= variables; variable++) {
        if (shares[variable] < ROUNDING || shares[variable] > 1 - ROUNDING) {
          Rational part = reader.whenTrue(variable, budget);
          if (part.signum() == 0 || part.compareTo(space.total()) == 0) {
            shares[variable] = part.signum();
            certain.set(variable);
          }
        }
      }
    }
    return new Shares(space.total(), shares, certain);
  }

  /** Whether a variable's share is 0 or 1 without rounding. It is known only with a weight of 0. */
  boolean isCertain(int variable) {
    return certain.get(variable);
  }

  private static boolean hasZeroWeight(Question question) {
    return Stream.concat(question.weights().values().stream(), Stream.of(question.defaultWeight()))
        .anyMatch(weight -> weight.positive().signum() == 0 || weight.negative().signum() == 0);
  }

  Rational total() {
    return total;
  }

  /** The part of the total in which a variable is true, from 0 to 1. */
  OptionalDouble of(int variable) {
    return variable < shares.length && !Double.isNaN(shares[variable])
        ? OptionalDouble.of(shares[variable])
        : OptionalDouble.empty();
  }
}
