package dev.cnflens.ide.variables;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.count.space.ModelSpaceReader;
import dev.cnflens.formula.IntList;
import dev.cnflens.formula.Question;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The answer to a question, and the shares of it that are known so far. Immutable. */
public final class Shares {
  private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

  private final Rational total;

  /** By variable, and NaN where there is none. */
  private final double[] shares;

  private Shares(Rational total, double[] shares) {
    this.total = total;
    this.shares = shares;
  }

  public static Shares onlyTotal(Rational total) {
    return new Shares(total, new double[0]);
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
    ModelSpaceReader reader = space.reader();
    IntList costly = new IntList();
    for (int variable = 1; variable <= variables; variable++) {
      budget.spend(1);
      if (space.isAtHand(variable)) {
        shares[variable] = reader.share(variable, budget);
      } else if (question.isShown(variable)) {
        costly.add(variable);
      }
    }
    long nextReport = System.nanoTime();
    for (int variable : costly.toArray()) {
      if (System.nanoTime() - nextReport >= 0) {
        progress.accept(new Shares(space.total(), shares.clone()));
        nextReport = System.nanoTime() + REPORT_INTERVAL;
      }
      shares[variable] = reader.share(variable, budget);
    }
    return new Shares(space.total(), shares);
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
