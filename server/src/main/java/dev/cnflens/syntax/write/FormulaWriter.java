package dev.cnflens.syntax.write;

import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Polarity;
import java.util.Arrays;

/** Formulas, headers and clauses in standard form. */
public final class FormulaWriter {
  private FormulaWriter() {}

  public static String dimacs(Formula formula) {
    return write(new StringBuilder(), formula, Format.DIMACS, Polarity.FALSIFYING);
  }

  /** A pattern file with its polarity line. The formula must hold no tautology. */
  public static String patterns(Formula formula, Polarity polarity) {
    return write(new StringBuilder(polarity.line() + "\n"), formula, Format.PATTERNS, polarity);
  }

  private static String write(
      StringBuilder text, Formula formula, Format format, Polarity polarity) {
    text.append(header(format, formula.variables(), formula.clauseCount())).append('\n');
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      text.append(clause(formula.literals(clause), format, formula.variables(), polarity));
      text.append('\n');
    }
    return text.toString();
  }

  public static String header(Format format, int variables, long clauses) {
    return format == Format.DIMACS
        ? "p cnf " + variables + " " + clauses
        : clauses + " " + variables;
  }

  /** One clause without a line end. No pattern row stands for a tautology. */
  public static String clause(int[] literals, Format format, int variables, Polarity polarity) {
    return format == Format.DIMACS ? dimacsClause(literals) : row(literals, variables, polarity);
  }

  private static String dimacsClause(int[] literals) {
    StringBuilder text = new StringBuilder();
    for (int literal : literals) {
      text.append(literal).append(' ');
    }
    return text.append('0').toString();
  }

  private static String row(int[] literals, int variables, Polarity polarity) {
    if (variables == 0) {
      return "()";
    }
    char[] row = new char[variables];
    Arrays.fill(row, '*');
    for (int literal : literals) {
      if (row[Math.abs(literal) - 1] == polarity.symbol(-literal)) {
        throw new IllegalArgumentException("No pattern stands for a tautology.");
      }
      row[Math.abs(literal) - 1] = polarity.symbol(literal);
    }
    return new String(row);
  }
}
