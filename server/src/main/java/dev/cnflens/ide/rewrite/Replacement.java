package dev.cnflens.ide.rewrite;

import dev.cnflens.budget.Budget;
import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleBlocks;
import dev.cnflens.syntax.write.Deletion;
import dev.cnflens.syntax.write.FormulaWriter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Puts other clauses in the places of some, in the style of what stood there. */
final class Replacement {
  private final ParseResult reading;
  private final Map<Integer, List<int[]>> replacements = new TreeMap<>();

  private final BitSet suspects;

  /** For each place that gets a clause which may have lost a 0, that clause. */
  private final Map<Integer, Integer> copiedSuspects = new HashMap<>();

  Replacement(ParseResult reading) {
    this.reading = reading;
    suspects = reading.suspectClauses();
  }

  /** With an empty list, the old clause is deleted. */
  void put(int clause, List<int[]> clauses) {
    replacements.put(clause, clauses);
  }

  /** Puts another clause of the text in a place. If it may have lost a 0, it keeps its lines. */
  void putCopy(int place, int clause) {
    put(place, List.of(reading.formula().literals(clause)));
    if (suspects.get(clause)) {
      copiedSuspects.put(place, clause);
    }
  }

  boolean isEmpty() {
    return replacements.isEmpty();
  }

  List<Edit> toEdits() {
    BitSet deleted = new BitSet();
    replacements.forEach((clause, clauses) -> deleted.set(clause, clauses.isEmpty()));
    List<Edit> edits = Deletion.erasing(reading, deleted, new BitSet());
    replacements.forEach(
        (clause, clauses) -> {
          if (!clauses.isEmpty()) {
            Span span = reading.spans().clause(clause);
            Integer suspect = copiedSuspects.get(clause);
            String written =
                suspect == null
                    ? write(clauses, span.in(reading.text()))
                    : FormulaWriter.withLineBreaks(reading, suspect, reading.lineEnd());
            edits.add(new Edit(span, commentsWithin(span) + written));
          }
        });
    BitSet changed = new BitSet();
    replacements.keySet().forEach(changed::set);
    edits.addAll(RuleBlocks.of(reading, Budget.unlimited()).releasing(changed));
    return RoundTripCheck.finish(reading, edits, result());
  }

  private Formula result() {
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < reading.formula().clauseCount(); clause++) {
      List<int[]> kept = List.of(reading.formula().literals(clause));
      replacements.getOrDefault(clause, kept).forEach(builder::addClause);
    }
    return builder.build(reading.formula().variables());
  }

  /** The comments between a clause's literals, which move above it. */
  private String commentsWithin(Span span) {
    Comments comments = reading.comments();
    StringBuilder lines = new StringBuilder();
    for (int i = comments.firstFrom(span.start()); i < comments.firstFrom(span.end()); i++) {
      lines.append(comments.standardText(i)).append(reading.lineEnd());
    }
    boolean needsBreak =
        lines.length() > 0 && !Characters.isLineStart(reading.text(), span.start());
    return (needsBreak ? reading.lineEnd() : "") + lines;
  }

  private String write(List<int[]> clauses, String old) {
    boolean isRow = reading.format().hasColumns();
    boolean printed = isRow && old.startsWith("(");
    boolean spaced = isRow && Characters.wordEnd(old, 0, old.length()) < old.length();
    StringJoiner text = new StringJoiner(printed ? " " : reading.lineEnd());
    for (int[] literals : clauses) {
      String clause = reading.format().clause(literals, reading.rowWidth(), reading.polarity());
      String styled = spaced ? String.join(" ", clause.split("")) : clause;
      text.add(printed ? "(" + styled + ")" : styled);
    }
    return text.toString();
  }
}
