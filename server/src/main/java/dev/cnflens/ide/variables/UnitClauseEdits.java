package dev.cnflens.ide.variables;

import dev.cnflens.formula.Formula;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.rule.RuleComment;
import dev.cnflens.syntax.write.HeaderEdits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes literals into a text as unit clauses below its last clause, and corrects the header. A
 * logic file gets them as rules at its end. The result is read again before it is handed out.
 */
public final class UnitClauseEdits {
  private UnitClauseEdits() {}

  /**
   * The change, as one undo step. A literal that is a unit clause already is left out, so there may
   * be none. Before: the text is countable.
   *
   * @throws RewriteRefused if the text would not mean the formula with these clauses
   */
  public static List<Edit> of(ParseResult reading, int[] literals) {
    int[] units = missing(reading.formula(), literals);
    if (units.length == 0) {
      return List.of();
    } else if (reading.format() == Format.LOGIC) {
      return appendingRules(reading, units);
    }
    Formula intended = reading.formula().withUnits(units);
    if (reading.mayLackZeros()) {
      throw new RewriteRefused("A 0 may have been forgotten. Correct that first.");
    } else if (!reading.format().fits(intended)) {
      throw new RewriteRefused("The rows would take more than the limit of 100,000,000 symbols.");
    }
    // The rest of the last clause's line may open a comment or end the formula.
    int end = endOfClauses(reading);
    return IntStream.of(
            Characters.lineEnd(reading.text(), RuleComment.behindClosing(reading, end)), end)
        .mapToObj(offset -> inserting(reading, units, offset))
        .filter(edits -> givesFormula(reading, edits, intended))
        .findFirst()
        .orElseThrow(
            () ->
                new RewriteRefused(
                    "Unit clauses would change how the rest of this text is read. Format it first."));
  }

  private static List<Edit> appendingRules(ParseResult reading, int[] units) {
    Formula formula = reading.formula();
    Formula.Builder intended =
        new Formula.Builder().addConstraints(formula, 0, formula.constraints().count());
    String text = reading.text();
    StringBuilder lines =
        new StringBuilder(Characters.isLineStart(text, text.length()) ? "" : reading.lineEnd());
    for (int unit : units) {
      intended.beginConstraint().require(unit);
      lines.append(unit < 0 ? "!" : "").append(reading.names().name(Math.abs(unit)).orElseThrow());
      lines.append(reading.lineEnd());
    }
    List<Edit> edits = List.of(Edit.insert(text.length(), lines.toString()));
    if (!givesFormula(reading, edits, intended.build(formula.ownVariables()))) {
      throw new RewriteRefused("At the end of this text, the names would mean other variables.");
    }
    return edits;
  }

  private static int[] missing(Formula formula, int[] literals) {
    Set<Integer> present =
        IntStream.range(0, formula.clauseCount())
            .filter(clause -> formula.length(clause) == 1)
            .mapToObj(clause -> formula.literal(clause, 0))
            .collect(Collectors.toSet());
    return IntStream.of(literals).filter(literal -> !present.contains(literal)).toArray();
  }

  private static int endOfClauses(ParseResult reading) {
    int last = reading.spans().constraintCount() - 1;
    if (last >= 0) {
      return reading.spans().constraint(last).end();
    }
    return Stream.concat(Stream.of(reading.anchor()), reading.directives().all())
        .mapToInt(Span::end)
        .max()
        .orElseThrow();
  }

  private static List<Edit> inserting(ParseResult reading, int[] units, int offset) {
    Formula formula = reading.formula();
    List<Edit> edits = new ArrayList<>();
    if (reading.format().hasColumns()) {
      edits.addAll(HeaderEdits.padding(reading, new BitSet()));
    }
    if (reading.header().isPresent() || !reading.format().hasColumns()) {
      edits.addAll(
          HeaderEdits.declaring(reading, formula.constraints().count() + (long) units.length));
    }
    if (lacksLastZero(reading)) {
      edits.add(Edit.insert(endOfClauses(reading), " 0"));
    }
    String lineEnd = reading.lineEnd();
    StringBuilder lines = new StringBuilder();
    for (int unit : units) {
      lines.append(lineEnd);
      lines.append(
          reading.format().clause(new int[] {unit}, formula.ownVariables(), reading.polarity()));
    }
    edits.add(Edit.insert(offset, lines + (offset == reading.text().length() ? lineEnd : "")));
    return Edit.joined(edits);
  }

  private static boolean lacksLastZero(ParseResult reading) {
    int last = reading.spans().constraintCount() - 1;
    int length = last < 0 ? 0 : reading.spans().writtenLiterals(last);
    return reading.format().endsClausesWithZero()
        && length > 0
        && reading.spans().writtenLiteral(last, length - 1).end() == endOfClauses(reading);
  }

  private static boolean givesFormula(ParseResult reading, List<Edit> edits, Formula intended) {
    ParseResult after = FormulaReader.read(Edit.apply(reading.text(), edits), reading.format());
    return after.isCountable()
        && after.formula().equals(intended)
        && (reading.question().isEmpty() || after.question().equals(reading.question()));
  }
}
