package dev.cnflens.syntax.logic;

import dev.cnflens.budget.Budget;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.Span;

/** Counts what the loops of one file come to. What stands outside loops is limited by the text. */
final class ExpansionLimits {
  static final int MOST_OPERANDS = 1_000_000;

  /** A step is a round of a loop, or one name, number or operator that is computed in it. */
  static final int MOST_STEPS = 10_000_000;

  /** Fewer than a DIMACS file may have, since one keystroke can ask for them all. */
  static final int MOST_LITERALS = 20_000_000;

  private final Budget budget;
  private long operands;
  private long steps;
  private Span statement = Span.at(0);

  ExpansionLimits(Budget budget) {
    this.budget = budget;
  }

  /** Names the statement that is blamed from now on. */
  void enter(Span span) {
    budget.check();
    statement = span;
  }

  void restart() {
    operands = 0;
    steps = 0;
  }

  boolean arePassed() {
    return operands > MOST_OPERANDS || steps > MOST_STEPS;
  }

  void addOperand() {
    if (++operands > MOST_OPERANDS) {
      throw refusal("Written out, the loops have more than 1,000,000 operands");
    }
  }

  void addSteps(long more) {
    long before = steps;
    steps += Math.min(more, MOST_STEPS + 1);
    if (steps > MOST_STEPS) {
      throw refusal("The loops take more than 10,000,000 steps");
    } else if (before >> 12 != steps >> 12) {
      budget.check();
    }
  }

  private Fault refusal(String excess) {
    String message = excess + " up to this line, which is the limit for a file.";
    return new Fault(new ParseProblem(ParseProblem.Kind.LIMIT, statement, message));
  }
}
