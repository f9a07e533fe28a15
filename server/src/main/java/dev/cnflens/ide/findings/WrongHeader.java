package dev.cnflens.ide.findings;

import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import dev.cnflens.syntax.write.HeaderEdits;
import dev.cnflens.syntax.write.StandardForm;
import java.util.ArrayList;
import java.util.List;

/** A header that is missing or has wrong numbers. Each item is the message about it. */
final class WrongHeader extends ListRule<String> {
  private final ParseResult reading;

  WrongHeader(ParseResult reading) {
    super(Code.HEADER, describe(reading));
    this.reading = reading;
  }

  private static List<String> describe(ParseResult reading) {
    if (HeaderEdits.isRight(reading)) {
      return List.of();
    }
    if (reading.isEmpty()) {
      return List.of("The file has no header and no clauses, so it is read as the empty formula.");
    }
    if (reading.header().isEmpty()) {
      return List.of("The header is missing. Solvers expect \"" + rightHeader(reading) + "\".");
    }
    Header header = reading.header().get();
    if (header.swapped()) {
      return List.of(
          "The header's numbers are swapped: a pattern file declares clauses, then variables, so \""
              + rightHeader(reading)
              + "\".");
    }
    List<String> sentences = new ArrayList<>();
    String keyword = HeaderEdits.keyword(reading);
    if (!header.keyword().equals(keyword)) {
      sentences.add("The tools that read this file's lines expect \"p " + keyword + "\".");
    }
    int variables = reading.rowWidth();
    if (header.variables() != variables) {
      String actual =
          reading.format().hasColumns()
              ? "the rows have " + Wording.count(variables, "symbol")
              : "the file uses variable " + variables;
      sentences.add(declares(header.variables(), "variable") + actual + ".");
    }
    // Where a 0 seems forgotten, the lines that lack it say more than the header could.
    if (header.clauses() != reading.formula().constraints().count() && !reading.mayLackZeros()) {
      sentences.add(clauseMismatch(reading));
    }
    return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
  }

  /** Such as "The header declares 5 clauses; the file has 3." */
  static String clauseMismatch(ParseResult reading) {
    long declared = reading.header().orElseThrow().clauses();
    return declares(declared, "clause")
        + "the file has "
        + reading.formula().constraints().count()
        + ".";
  }

  private static String declares(long number, String noun) {
    String bound = number == Numerals.HUGE ? "at least " : "";
    return "The header declares " + bound + Wording.count(number, noun) + "; ";
  }

  private static String rightHeader(ParseResult reading) {
    return HeaderEdits.line(
        reading, reading.formula().ownVariables(), reading.formula().constraints().count());
  }

  @Override
  Span span(String message) {
    return reading.anchor();
  }

  @Override
  String message(String message) {
    return message;
  }

  @Override
  List<Fix> fixesFor(String message) {
    String title = "Write the header \"" + rightHeader(reading) + "\"";
    if (reading.rowWidth() < reading.formula().ownVariables()) {
      title += " and fill the rows up with stars";
    }
    List<Edit> edits = HeaderEdits.correcting(reading);
    // A solver should accept the file afterwards.
    if (reading.problems().stream().anyMatch(p -> p.kind() == ParseProblem.Kind.NONSTANDARD)) {
      title += " and rewrite in standard form";
      edits = StandardForm.edits(reading);
    }
    return edits.isEmpty() ? List.of() : List.of(new Fix(title, edits, finding(message), true));
  }
}
