package dev.cnflens.syntax.write;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Directives;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.read.FormulaReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A text in a format of choice, with the same models, names and comments.
 *
 * @param warnings one sentence for each thing that was not carried over as it was
 */
public record Conversion(String text, List<String> warnings) {
  /** Why a text cannot be converted. Takes no time. */
  public static Optional<String> obstacle(ParseResult reading, Format target) {
    if (!target.listsClauses()) {
      return RulesToLogic.applies(reading)
          ? Optional.empty()
          : Optional.of("Only rules, names and plain clauses can be turned into a logic file.");
    }
    // The lines of a question that is not understood can be copied, but not translated.
    if (!reading.isCountable()
        || (!reading.format().listsClauses() && reading.question().isEmpty())) {
      return Optional.of("The file has errors.");
    }
    if (!target.fits(reading.formula())) {
      return Optional.of(
          "As patterns, "
              + Wording.count(reading.formula().clauseCount(), "clause")
              + " over "
              + Wording.count(reading.formula().variables(), "variable")
              + " take more than the limit of 100,000,000 symbols.");
    }
    return Optional.empty();
  }

  /** Converts a text to which there is no {@link #obstacle}. */
  public static Conversion of(ParseResult reading, Format target) {
    List<String> warnings = new ArrayList<>();
    if (!target.listsClauses()) {
      return new Conversion(RulesToLogic.of(reading), List.of());
    } else if (!reading.format().listsClauses()) {
      warnOfHelpers(reading.formula(), warnings);
      String dimacs = LogicToDimacs.of(reading);
      if (target == Format.DIMACS) {
        return new Conversion(dimacs, List.copyOf(warnings));
      }
      Conversion rows = of(FormulaReader.read(dimacs, Format.DIMACS), target);
      warnings.addAll(rows.warnings);
      return new Conversion(rows.text, List.copyOf(warnings));
    }
    BitSet leftOut = new BitSet();
    if (target.hasColumns() && target != reading.format()) {
      leftOut = tautologies(reading.formula(), warnings);
      warnOfQuestion(reading.directives(), warnings);
    }
    if (reading.mayLackZeros()
        || (joinsLines(reading, target) && !reading.suspectLines().isEmpty())) {
      warnings.add("A 0 seems to be forgotten; the two clauses around it were converted as one.");
    } else if (reading.lacksClauses()) {
      warnings.add("The file has fewer clauses than declared; the new header no longer shows it.");
    }
    warnOfHelpers(reading.formula(), warnings);
    int clauses = reading.formula().clauseCount() - leftOut.cardinality();
    return new Conversion(
        Layout.converted(reading, target, leftOut, clauses), List.copyOf(warnings));
  }

  /** Only a plain clause in DIMACS keeps its line breaks. */
  private static boolean joinsLines(ParseResult reading, Format target) {
    return target.hasColumns()
        || !reading.suspectClauses().stream().allMatch(reading.formula().constraints()::isPlain);
  }

  /** Finds the clauses that no row stands for, and warns of them and of repeated literals. */
  private static BitSet tautologies(Formula formula, List<String> warnings) {
    BitSet tautologies = new BitSet();
    int repeats = 0;
    for (int index = 0; index < formula.clauseCount(); index++) {
      Clause clause = formula.clause(index);
      if (clause.isTautology()) {
        tautologies.set(index);
      } else {
        repeats += formula.length(index) - clause.size();
      }
    }
    if (!tautologies.isEmpty()) {
      int count = tautologies.cardinality();
      String what = count == 1 ? "1 tautology" : count + " tautologies";
      warnings.add("Left out " + what + ", which no pattern stands for. The models are the same.");
    }
    if (repeats > 0) {
      warnings.add("Left out " + Wording.count(repeats, "repeated literal") + ".");
    }
    return tautologies;
  }

  private static void warnOfHelpers(Formula formula, List<String> warnings) {
    if (formula.hasHelpers()) {
      warnings.add(
          "Added "
              + Wording.count(formula.variables() - formula.ownVariables(), "helper variable")
              + " after variable "
              + formula.ownVariables()
              + ". The other variables determine them, so #SAT is the same; #FAL and the degree are not.");
    }
  }

  private static void warnOfQuestion(Directives directives, List<String> warnings) {
    String caveat =
        " cannot be part of a pattern. Their lines are kept, but only CNF Lens reads them in a pattern file.";
    if (!directives.weights().isEmpty()) {
      warnings.add("Weights" + caveat);
    }
    if (!directives.factor().isEmpty()) {
      warnings.add("The factor's line is kept, but only CNF Lens reads it in a pattern file.");
    }
    if (!directives.show().isEmpty()) {
      warnings.add("The shown variables of a projection" + caveat);
    }
  }
}
