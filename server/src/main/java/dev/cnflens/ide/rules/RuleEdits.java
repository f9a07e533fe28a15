package dev.cnflens.ide.rules;

import dev.cnflens.formula.Formula;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.names.NameComments;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.rule.RuleComment;
import dev.cnflens.syntax.rule.RuleDialect;
import dev.cnflens.syntax.rule.TypedRule;
import dev.cnflens.syntax.write.Deletion;
import dev.cnflens.syntax.write.HeaderEdits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Writes converted rules into their text: each rule's clauses between its two comments, the new
 * names, and the header. The result is read again before it is handed out.
 */
public final class RuleEdits {
  private final RuleClauses converted;
  private final Formula intended;

  /** The text's reading, as if it had all variables already. */
  private final ParseResult reading;

  private final List<Edit> edits = new ArrayList<>();

  private final BitSet oldClauses = new BitSet();

  private RuleEdits(RuleClauses converted) {
    this.converted = converted;
    intended = converted.formula();
    RuleSheet sheet = converted.sheet();
    reading = sheet.reading().withVariables(converted.variables(), sheet.declared().names());
  }

  /**
   * The change, as one undo step.
   *
   * @throws RewriteRefused if the clauses cannot stand where the rules do
   */
  public static List<Edit> of(RuleClauses converted) {
    return new RuleEdits(converted).write();
  }

  private List<Edit> write() {
    if (reading.mayLackZeros()) {
      throw new RewriteRefused("A 0 may have been forgotten. Correct that first.");
    } else if (!reading.format().fits(intended)) {
      throw new RewriteRefused("The rows would take more than the limit of 100,000,000 symbols.");
    }
    boolean startsRows = reading.format().hasPolarity() && reading.isEmpty();
    if (startsRows && reading.directives().polarity().isEmpty()) {
      edits.add(Edit.insert(startOfBody(), reading.polarity().line() + reading.lineEnd()));
    }
    edits.addAll(NameComments.adding(reading, converted.newNames()));
    // Where another line has an error, that may be the header.
    boolean needsHeader = !reading.format().hasColumns() || startsRows;
    if (reading.header().isPresent() || (needsHeader && !mayHaveBrokenHeader())) {
      edits.addAll(HeaderEdits.declaring(reading, intended.constraints().count()));
    }
    converted.byRule().forEach(this::replace);
    if (reading.format().hasColumns()) {
      edits.addAll(HeaderEdits.padding(reading, oldClauses));
    }
    edits.addAll(Deletion.erasing(reading, oldClauses, new BitSet()));
    List<Edit> joined = Edit.joined(edits);
    check(FormulaReader.read(Edit.apply(reading.text(), joined), reading.format()));
    return joined;
  }

  private int startOfBody() {
    return Characters.skipSeparatorsBack(
        reading.text(), reading.bodyStart(), Characters.textStart(reading.text()));
  }

  private boolean mayHaveBrokenHeader() {
    return !reading.rules().onlyErrors()
        && reading.text().lines().anyMatch(line -> line.matches("(?i)\\h*p\\h+\\w*cnf\\b.*"));
  }

  private void replace(TypedRule rule, List<int[]> clauses) {
    closeClauseBefore(rule);
    StringJoiner lines = new StringJoiner(reading.lineEnd());
    Surroundings around = Surroundings.of(converted.sheet(), rule.span());
    if (around.host().isEmpty()) {
      oldClauses.set(around.from(), around.to());
    } else if (around.from() == around.to()) {
      lines.add(RuleComment.CLOSING);
    } else {
      throw converted.refusal(
          rule,
          "It stands among another rule's clauses. Move it below \"" + RuleComment.CLOSING + "\".");
    }
    lines.add(
        RuleComment.opening(
            RuleComment.onOneLine(reading.text(), rule.span(), RuleDialect.EMBEDDED)));
    for (int[] clause : clauses) {
      lines.add(reading.format().clause(clause, converted.variables(), reading.polarity()));
    }
    if (around.closing().isEmpty()) {
      lines.add(RuleComment.CLOSING);
    }
    // Solvers want the marker of a comment in the first column, and a line end after the last 0.
    int start =
        Characters.skipSeparatorsBack(
            reading.text(), rule.span().start(), Characters.textStart(reading.text()));
    int end = Characters.lineEnd(reading.text(), rule.span().end());
    String ending = end == reading.text().length() ? reading.lineEnd() : "";
    edits.add(Edit.replace(start, end, lines + ending));
  }

  /** An open clause above a rule would swallow the rule's first clause. */
  private void closeClauseBefore(TypedRule rule) {
    int next = reading.spans().firstConstraintFrom(rule.span().start());
    if (next >= 0 && reading.spans().constraint(next).start() < rule.span().start()) {
      throw converted.refusal(rule, "The clause above this rule has no closing 0 yet.");
    }
    int last = reading.spans().constraintCount() - 1;
    if (next < 0 && last >= 0 && reading.format().endsClausesWithZero()) {
      int length = reading.spans().writtenLiterals(last);
      int end = reading.spans().constraint(last).end();
      Edit zero = Edit.insert(end, " 0");
      if (length > 0
          && reading.spans().writtenLiteral(last, length - 1).end() == end
          && !edits.contains(zero)) {
        edits.add(zero);
      }
    }
  }

  private void check(ParseResult after) {
    boolean readable = after.isCountable() || after.rules().onlyErrors();
    if (reading.rules().onlyErrors() && !(readable && after.formula().equals(intended))) {
      throw new RewriteRefused(
          "In this place the clauses would be read differently. Move the rule to a line between"
              + " two clauses.");
    }
    for (Map.Entry<Integer, String> name : converted.newNames().entrySet()) {
      if (readable && !after.names().name(name.getKey()).orElse("").equals(name.getValue())) {
        throw new RewriteRefused(
            "A comment cannot give a variable the name " + Wording.quote(name.getValue()) + ".");
      }
    }
  }
}
