package dev.cnflens.ide.refactor;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.findings.BulkEdits;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Naming;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.read.FormulaReader;
import dev.cnflens.syntax.write.HeaderEdits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A text without some of its variables. The others close up, and keep their names, their weights
 * and whether they are shown.
 *
 * @param after the text that the edits give
 */
public record VariableDeletion(List<Edit> edits, ParseResult after) {
  /** Editors apply one large edit much faster than many small ones. */
  private static final int MOST_EDITS = 1000;

  /**
   * Deletes variables. To be forgotten, no more than one of them may be in a clause.
   *
   * @throws RewriteRefused with the reason, if that cannot be done
   */
  public static VariableDeletion of(
      Snapshot snapshot, BitSet variables, DeletionMode mode, Budget budget) {
    ParseResult reading = snapshot.reading();
    requireSoundText(snapshot);
    if (reading.format() == Format.LOGIC) {
      return LogicDeletion.of(reading, variables, mode, budget);
    }
    Renumbering numbers = new Renumbering(reading.formula().ownVariables(), variables);
    RuleDeletion rules = new RuleDeletion(snapshot, numbers, mode, budget);
    ConstraintEdits constraints =
        new ConstraintEdits(reading, numbers, mode, rules.newClauses(), budget);
    List<Edit> edits =
        new ArrayList<>(
            HeaderEdits.writing(reading, header(reading, numbers, constraints.count())));
    edits.addAll(constraints.edits());
    edits.addAll(DirectiveEdits.of(reading, numbers));
    edits.addAll(rules.edits());
    List<Naming> old = NameEdits.all(reading);
    List<Naming> intended = NameEdits.renumbered(old, numbers);
    VariableDeletion result =
        applying(reading, edits, NameEdits.renumbering(reading.text(), old, numbers, mode), budget);
    if (!NameEdits.areReadIn(result.after, intended)) {
      result = applying(reading, edits, NameEdits.spelledOut(reading, old, intended), budget);
    }
    if (!result.after.isCountable()
        || !constraints.areReadIn(result.after)
        || !rules.areReadIn(result.after, budget)
        || !NameEdits.areReadIn(result.after, intended)) {
      throw new RewriteRefused(
          "In this file's layout the result would be read differently. Format the document first.");
    }
    if (!DirectiveEdits.keepsQuestion(reading, result.after, numbers)) {
      throw new RewriteRefused(
          "The other variables' weights would change. Give each literal a \"c p weight\" line first.");
    }
    return result;
  }

  static void requireSoundText(Snapshot snapshot) {
    if (!snapshot.reading().isSafeToEdit() || snapshot.reading().question().isEmpty()) {
      throw new RewriteRefused("The text has an error. Correct that first.");
    }
    BulkEdits.obstacle(snapshot)
        .ifPresent(
            obstacle -> {
              throw new RewriteRefused("Nothing was changed, because " + obstacle + ".");
            });
  }

  private static String header(ParseResult reading, Renumbering numbers, int constraints) {
    String line = HeaderEdits.line(reading, numbers.remaining(), constraints);
    if (reading.header().filter(Header::isOf2020).flatMap(Header::shownCount).isEmpty()) {
      return line;
    }
    long shown =
        reading.question().orElseThrow().shown().stream().filter(v -> !numbers.deletes(v)).count();
    return line.substring(0, line.lastIndexOf(' ') + 1) + shown;
  }

  static VariableDeletion applying(
      ParseResult reading, List<Edit> edits, List<Edit> more, Budget budget) {
    List<Edit> all = new ArrayList<>(edits);
    all.addAll(more);
    String text = Edit.apply(reading.text(), all);
    return new VariableDeletion(
        all.size() > MOST_EDITS ? Edit.between(reading.text(), text) : Edit.joined(all),
        FormulaReader.read(text, reading.format(), budget));
  }
}
