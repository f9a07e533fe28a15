package dev.cnflens.syntax.write;

import dev.cnflens.formula.Constraints;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.LineKind;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the right header into a countable text. It always declares n, so n never falls. */
public final class HeaderEdits {
  private HeaderEdits() {}

  /** Whether the header agrees with the clauses. Pattern rows and rules need none. */
  public static boolean isRight(ParseResult reading) {
    if (!reading.format().listsClauses()) {
      return true;
    } else if (reading.header().isEmpty()) {
      return reading.format().hasColumns() && !reading.isEmpty();
    }
    Header header = reading.header().get();
    return !header.swapped()
        && header.keyword().equals(keyword(reading))
        && header.clauses() == reading.formula().constraints().count()
        && header.variables() == reading.formula().ownVariables()
        && header.variables() == reading.rowWidth();
  }

  /** The header line for a text. One of the 2020 formats keeps its third number. */
  public static String line(ParseResult reading, int variables, long clauses) {
    String keyword = keyword(reading);
    if (keyword.equals("cnf")) {
      return reading.format().header(variables, clauses);
    }
    String third =
        reading
            .header()
            .filter(Header::isOf2020)
            .flatMap(Header::shownCount)
            .map(span -> " " + span.in(reading.text()))
            .orElse("");
    return "p " + keyword + " " + variables + " " + clauses + third;
  }

  /**
   * The word after {@code p}: the one that is written, unless the text has XOR or cardinality lines
   * of one kind, whose tools expect another. No tool reads a text that mixes the kinds.
   */
  public static String keyword(ParseResult reading) {
    String written = reading.header().map(Header::keyword).orElse("cnf");
    Constraints constraints = reading.formula().constraints();
    if (constraints.arePlain() || Header.isKeywordOf2020(written)) {
      return written;
    }
    List<String> expected =
        IntStream.range(0, constraints.count())
            .filter(constraint -> !constraints.isPlain(constraint))
            .mapToObj(constraint -> LineKind.of(reading, constraint).headerKeyword())
            .distinct()
            .toList();
    boolean fits = expected.size() > 1 || (written.equals("xcnf") && expected.contains("cnf"));
    return fits ? written : expected.get(0);
  }

  /** The edits that leave a standard header for this many constraints above the first of them. */
  public static List<Edit> declaring(ParseResult reading, long clauses) {
    if (!reading.format().listsClauses()) {
      return List.of();
    }
    return writing(reading, line(reading, reading.formula().ownVariables(), clauses));
  }

  /** The edits that leave a given header above the first constraint. */
  public static List<Edit> writing(ParseResult reading, String line) {
    String text = reading.text();
    if (reading.header().isEmpty()) {
      return List.of(insertion(reading, line));
    }
    Span old = reading.header().get().span();
    boolean hasBody = reading.formula().constraints().count() > 0 || !reading.rules().isEmpty();
    if (hasBody && reading.bodyStart() < old.start()) {
      return List.of(insertion(reading, line), Erasure.of(text, old));
    }
    return old.in(text).equals(line) ? List.of() : List.of(new Edit(old, line));
  }

  private static Edit insertion(ParseResult reading, String line) {
    String text = reading.text();
    int at = Characters.skipSeparatorsBack(text, reading.bodyStart(), Characters.textStart(text));
    String before = Characters.isLineStart(text, at) ? "" : reading.lineEnd();
    return Edit.insert(at, before + line + reading.lineEnd());
  }

  /**
   * Fills pattern rows up with stars to the variables that the header declares, since lowering its
   * number would change the count. Leaves the rows alone if that would make the text huge.
   */
  public static List<Edit> padding(ParseResult reading, BitSet skipped) {
    int missing = reading.formula().ownVariables() - reading.rowWidth();
    int rows = reading.formula().constraints().count();
    List<Edit> edits = new ArrayList<>();
    if (missing == 0 || !reading.format().fits(reading.formula())) {
      return edits;
    }
    String stars = "*".repeat(missing);
    for (int row = skipped.nextClearBit(0); row < rows; row = skipped.nextClearBit(row + 1)) {
      Span span = reading.spans().clause(row);
      boolean printed = reading.text().charAt(span.start()) == '(';
      boolean spaced = Characters.wordEnd(reading.text(), span.start(), span.end()) < span.end();
      edits.add(Edit.insert(span.end() - (printed ? 1 : 0), spaced ? " *".repeat(missing) : stars));
    }
    return edits;
  }

  /** The edits after which the header {@link #isRight}. */
  public static List<Edit> correcting(ParseResult reading) {
    List<Edit> edits = padding(reading, new BitSet());
    edits.addAll(declaring(reading, reading.formula().constraints().count()));
    return Edit.joined(edits);
  }
}
