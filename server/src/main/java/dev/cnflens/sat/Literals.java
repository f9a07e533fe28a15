package dev.cnflens.sat;

/**
 * The engine's literals: variables count from 0, and v has the literals 2v and, negated, 2v + 1.
 */
public final class Literals {
  public static final int NONE = -1;

  private Literals() {}

  public static int positive(int variable) {
    return 2 * variable;
  }

  public static int negative(int variable) {
    return 2 * variable + 1;
  }

  /** A variable's literal with the sign of a DIMACS literal. */
  public static int withSignOf(int dimacs, int variable) {
    return dimacs > 0 ? positive(variable) : negative(variable);
  }

  /** The DIMACS literal with a literal's sign, given its variable's DIMACS number. */
  public static int toDimacs(int literal, int number) {
    return isPositive(literal) ? number : -number;
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int variable(int literal) {
    return literal >> 1;
  }

  public static boolean isPositive(int literal) {
    return (literal & 1) == 0;
  }

  /** The literal of the same sign on another variable. */
  public static int onVariable(int literal, int variable) {
    return 2 * variable + (literal & 1);
  }
}
