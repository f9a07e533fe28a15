package dev.cnflens.syntax.write;

import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Polarity;

/** Formulas and clauses in standard form. */
public final class FormulaWriter {
  private FormulaWriter() {}

  public static String dimacs(Formula formula) {
    return write(new StringBuilder(), formula, Format.DIMACS, Polarity.FALSIFYING);
  }

  /** A pattern file with its polarity line. The formula must hold no tautology. */
  public static String patterns(Formula formula, Polarity polarity) {
    return write(new StringBuilder(polarity.line() + "\n"), formula, Format.PATTERNS, polarity);
  }

  /** A DIMACS clause in standard form, but with line breaks where it has them between literals. */
  public static String withLineBreaks(ParseResult reading, int constraint, String lineEnd) {
    return StandardLine.of(reading, constraint, lineEnd);
  }

  private static String write(
      StringBuilder text, Formula formula, Format format, Polarity polarity) {
    text.append(format.header(formula.variables(), formula.clauseCount())).append('\n');
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      text.append(format.clause(formula.literals(clause), formula.variables(), polarity));
      text.append('\n');
    }
    return text.toString();
  }
}
