package dev.cnflens.syntax;

import dev.cnflens.formula.Constraints;
import dev.cnflens.formula.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where each constraint and each written literal stands. A DIMACS clause runs from its first
 * literal through its 0, a pattern row includes its parentheses. Only the reader adds to it.
 *
 * <p>The clauses of a rule, or of an XOR or cardinality line, are not in the text. They have the
 * span of their constraint, and no offset leads to them, so that no edit takes them for clauses.
 */
public final class ClauseSpans {
  private final String text;
  private final Format format;
  private final IntList starts;
  private final IntList ends;
  private final IntList firstLiterals;
  private final IntList literalStarts;
  private final Map<Integer, List<String>> roundsOfLoops;

  /** Null while the text is read, and if constraint i is clause i. */
  private final @Nullable Constraints constraints;

  public ClauseSpans(String text, Format format) {
    this.text = text;
    this.format = format;
    starts = new IntList();
    ends = new IntList();
    firstLiterals = new IntList();
    literalStarts = new IntList();
    roundsOfLoops = new HashMap<>();
    constraints = null;
    firstLiterals.add(0);
  }

  private ClauseSpans(ClauseSpans read, Constraints constraints) {
    text = read.text;
    format = read.format;
    starts = read.starts;
    ends = read.ends;
    firstLiterals = read.firstLiterals;
    literalStarts = read.literalStarts;
    roundsOfLoops = read.roundsOfLoops;
    this.constraints = constraints;
  }

  /** These spans as those of a formula's constraints. */
  ClauseSpans of(Constraints owners) {
    assert owners.arePlain() || owners.count() == constraintCount() : "one span a constraint";
    return owners.arePlain() ? this : new ClauseSpans(this, owners);
  }

  /** Whether so many clauses span lines that this is the file's style, and no sign of a lost 0. */
  public static boolean isWrappingUsual(int wrapped, int onOneLine) {
    return wrapped > Math.max(1, onOneLine);
  }

  /** Adds a literal that is written in the open clause, XOR line or cardinality line. */
  public void addLiteral(int start) {
    literalStarts.add(start);
  }

  /** Ends a plain clause, or any other constraint without a loop. */
  public void endClause(int start, int end) {
    starts.add(start);
    ends.add(end);
    firstLiterals.add(literalStarts.size());
  }

  /**
   * Ends a rule with a loop.
   *
   * @param rounds the loop's values in each round, such as {@code r = 2, c = 5}. Few are ever read,
   *     so the list may word them on demand.
   */
  public void endLoop(int start, int end, List<String> rounds) {
    roundsOfLoops.put(constraintCount(), rounds);
    endClause(start, end);
  }

  public int constraintCount() {
    return starts.size();
  }

  public Span constraint(int constraint) {
    return new Span(starts.get(constraint), ends.get(constraint));
  }

  /** The constraint that a cursor at this offset is in or just after, or −1. */
  public int constraintAt(int offset) {
    int constraint = starts.countBelow(offset + 1) - 1;
    return constraint >= 0 && offset <= ends.get(constraint) ? constraint : -1;
  }

  /** The first constraint that ends at or after an offset, or −1. */
  public int firstConstraintFrom(int offset) {
    int constraint = ends.countBelow(offset);
    return constraint < constraintCount() ? constraint : -1;
  }

  /** The constraints that touch a span, in order. */
  public IntStream constraintsIn(Span span) {
    return IntStream.range(ends.countBelow(span.start()), starts.countBelow(span.end() + 1));
  }

  public boolean hasLoop(int constraint) {
    return roundsOfLoops.containsKey(constraint);
  }

  /** The loop's values in a round, such as {@code r = 2, c = 5}; empty outside a loop. */
  public Optional<String> round(int round) {
    if (constraints == null) {
      return Optional.empty();
    }
    int constraint = constraints.rounds().of(round);
    int pass = round - constraints.rounds().start(constraint);
    return Optional.ofNullable(roundsOfLoops.get(constraint)).map(rounds -> rounds.get(pass));
  }

  /** How many literals a constraint has in the text. A rule has none. */
  public int writtenLiterals(int constraint) {
    return firstLiterals.get(constraint + 1) - firstLiterals.get(constraint);
  }

  public Span writtenLiteral(int constraint, int position) {
    int start = literalStarts.get(firstLiterals.get(constraint) + position);
    return new Span(start, format.literalEnd(text, start));
  }

  /** The position in a constraint of the written literal that a cursor is in or after, or −1. */
  public int writtenLiteralAt(int constraint, int offset) {
    int index = literalStarts.countBelow(offset + 1) - 1;
    if (index < firstLiterals.get(constraint) || index >= firstLiterals.get(constraint + 1)) {
      return -1;
    }
    int position = index - firstLiterals.get(constraint);
    int end = writtenLiteral(constraint, position).end();
    boolean onStar = offset == end && end < text.length() && Characters.isStar(text.charAt(end));
    return offset <= end && !onStar ? position : -1;
  }

  /** The span of the constraint that owns a clause. */
  public Span clause(int clause) {
    return constraint(ownerOf(clause));
  }

  /** A literal of a plain clause; for any other clause, its whole constraint. */
  public Span literal(int clause, int position) {
    int owner = ownerOf(clause);
    return isPlain(owner) ? writtenLiteral(owner, position) : constraint(owner);
  }

  /** The plain clause that a cursor at this offset is in or just after, or −1. */
  public int clauseAt(int offset) {
    int constraint = constraintAt(offset);
    return constraint >= 0 && isPlain(constraint) ? firstClauseOf(constraint) : -1;
  }

  private int ownerOf(int clause) {
    return constraints == null ? clause : constraints.of(clause);
  }

  private int firstClauseOf(int constraint) {
    return constraints == null ? constraint : constraints.clauses().start(constraint);
  }

  private boolean isPlain(int constraint) {
    return constraints == null || constraints.isPlain(constraint);
  }
}
