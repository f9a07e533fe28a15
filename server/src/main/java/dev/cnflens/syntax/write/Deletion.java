package dev.cnflens.syntax.write;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.ClauseSpans;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes constraints and repeated literals out of a countable text. Comments, line ends and n stay,
 * the header comes out right, and every other constraint is read as before.
 */
public final class Deletion {
  private final ParseResult reading;
  private final String text;

  /** The spans to delete, ascending. Adjacent tokens are one span. */
  private final List<Span> marked = new ArrayList<>();

  private Deletion(ParseResult reading) {
    this.reading = reading;
    text = reading.text();
  }

  public static List<Edit> of(ParseResult reading, BitSet constraints) {
    return of(reading, constraints, new BitSet());
  }

  /** Deletes {@code constraints}, and in {@code repeating} every literal after its first copy. */
  public static List<Edit> of(ParseResult reading, BitSet constraints, BitSet repeating) {
    List<Edit> edits = erasing(reading, constraints, repeating);
    if (reading.format() == Format.LOGIC) {
      return Edit.joined(edits);
    }
    int left = reading.formula().constraints().count() - constraints.cardinality();
    if (needsHeader(reading, constraints, left)) {
      edits.addAll(HeaderEdits.declaring(reading, left));
    }
    edits.addAll(HeaderEdits.padding(reading, constraints));
    edits.addAll(keepPercentAComment(reading));
    return Edit.joined(edits);
  }

  /** Only the deletions, for a caller that corrects the header itself. */
  public static List<Edit> erasing(ParseResult reading, BitSet constraints, BitSet repeating) {
    Deletion deletion = new Deletion(reading);
    BitSet touched = (BitSet) constraints.clone();
    touched.or(repeating);
    for (int c = touched.nextSetBit(0); c >= 0; c = touched.nextSetBit(c + 1)) {
      if (constraints.get(c)) {
        deletion.markConstraint(c);
      } else {
        repeats(reading, c).forEach(deletion::mark);
      }
    }
    List<Edit> edits = new ArrayList<>();
    for (Span span : deletion.marked) {
      edits.add(Erasure.of(reading.text(), span));
    }
    return edits;
  }

  /** The literals of a plain clause that repeat an earlier one. */
  public static List<Span> repeats(ParseResult reading, int constraint) {
    int[] literals = reading.formula().literalsOfConstraint(constraint).toArray();
    Set<Integer> seen = new HashSet<>();
    List<Span> repeats = new ArrayList<>();
    for (int position = 0; position < literals.length; position++) {
      if (!seen.add(literals[position])) {
        repeats.add(reading.spans().writtenLiteral(constraint, position));
      }
    }
    return repeats;
  }

  /** Marks a DIMACS clause token by token, since comments may stand between them. */
  private void markConstraint(int constraint) {
    ClauseSpans spans = reading.spans();
    Span whole = spans.constraint(constraint);
    int length = spans.writtenLiterals(constraint);
    boolean isPlain = reading.formula().constraints().isPlain(constraint);
    if (reading.format().hasColumns() || length == 0 || !isPlain) {
      mark(whole);
      return;
    }
    for (int position = 0; position < length; position++) {
      mark(spans.writtenLiteral(constraint, position));
    }
    if (spans.writtenLiteral(constraint, length - 1).end() < whole.end()) {
      mark(new Span(Numerals.start(text, whole.end()), whole.end()));
    }
  }

  private void mark(Span token) {
    int last = marked.size() - 1;
    if (last >= 0
        && Characters.skipSeparators(text, marked.get(last).end(), token.start())
            == token.start()) {
      marked.set(last, new Span(marked.get(last).start(), token.end()));
    } else {
      marked.add(token);
    }
  }

  /**
   * Pattern rows need no header, unless none is left or the first, like {@code 0 1}, looks like
   * one.
   */
  private static boolean needsHeader(ParseResult reading, BitSet constraints, int left) {
    if (!reading.format().hasColumns() || reading.header().isPresent() || left == 0) {
      return true;
    }
    Span first = reading.spans().constraint(constraints.nextClearBit(0));
    return Characters.wordEnd(reading.text(), first.start(), first.end()) < first.end();
  }

  /**
   * A bare {@code %} with only a 0 after it is SATLIB's trailer. A deletion could leave such a text
   * and so lose an empty clause; writing {@code c} instead prevents that.
   */
  private static List<Edit> keepPercentAComment(ParseResult reading) {
    Comments comments = reading.comments();
    if (comments.size() == 0 || !reading.format().listsClauses()) {
      return List.of();
    }
    Span last = comments.span(comments.size() - 1);
    boolean bare = last.in(reading.text()).matches("%[\\h,;]*0?[\\h,;]*");
    return bare
        ? List.of(new Edit(last, comments.standardInPlace(comments.size() - 1)))
        : List.of();
  }
}
