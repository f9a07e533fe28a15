package dev.cnflens.ide.explain.steps;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.LineIndex;
import dev.cnflens.syntax.Polarity;
import dev.cnflens.syntax.Span;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** How a report refers to a file's variables, clauses and patterns. All of it is plain text. */
public final class ReportNotation {
  private static final int WIDEST_PATTERN = 64;
  private static final int MOST_LITERALS = 8;

  private final Snapshot snapshot;
  private final Notation logic;

  ReportNotation(Snapshot snapshot) {
    this.snapshot = snapshot;
    logic = new Notation(snapshot.reading());
  }

  public Formula formula() {
    return snapshot.formula();
  }

  /** What the file consists of, such as {@code rule}. */
  String noun() {
    return logic.noun();
  }

  public Polarity polarity() {
    return snapshot.reading().polarity();
  }

  /** {@code C1} for the first clause. A line would not do, since clauses can share one. */
  public static String label(int clause) {
    return "C" + (clause + 1);
  }

  /** The line on which a clause starts, from 1. */
  public int line(int clause) {
    return snapshot.lineOf(clause) + 1;
  }

  /** {@code C3 (line 7)}. */
  public String place(int clause) {
    return label(clause) + " (line " + line(clause) + ")";
  }

  /** {@code line:column-line:column}, all from 0, as an editor selects it. */
  public String range(int clause) {
    return range(snapshot.reading().spans().clause(clause));
  }

  /** The {@link #range(int)} of a variable's name, if it has one. */
  public Optional<String> rangeOfName(int variable) {
    return snapshot.reading().names().nameSpan(variable).map(this::range);
  }

  private String range(Span span) {
    return position(span.start()) + "-" + position(span.end());
  }

  private String position(int offset) {
    LineIndex lines = snapshot.lines();
    return lines.line(offset) + ":" + lines.column(offset);
  }

  public String variable(int variable) {
    return literal(variable);
  }

  String literal(int literal) {
    return logic.literal(literal);
  }

  public String disjunction(int clause) {
    return disjunction(formula().clause(clause));
  }

  public String disjunction(Clause clause) {
    return clause.size() == 0 ? "the empty clause" : join(clause, " ∨ ", this::literal);
  }

  public String units(Clause literals) {
    return join(literals, ", ", this::literal);
  }

  /** All n symbols, in the file's polarity. */
  public String fullPattern(Clause clause) {
    return Format.PATTERNS.clause(clause.toArray(), formula().variables(), polarity());
  }

  /** Whether {@link #pattern} leaves out the stars. */
  public boolean abridgesPatterns() {
    return formula().variables() > WIDEST_PATTERN;
  }

  /** The full pattern, or where that is too wide, its fixed positions: {@code [3:0 170:1]}. */
  public String pattern(Clause clause) {
    if (!abridgesPatterns()) {
      return fullPattern(clause);
    }
    return "[" + join(clause, " ", l -> Math.abs(l) + ":" + polarity().symbol(l)) + "]";
  }

  private static String join(Clause literals, String separator, IntFunction<String> form) {
    StringJoiner text = new StringJoiner(separator);
    for (int i = 0; i < Math.min(literals.size(), MOST_LITERALS); i++) {
      text.add(form.apply(literals.literal(i)));
    }
    if (literals.size() > MOST_LITERALS) {
      text.add("… " + (literals.size() - MOST_LITERALS) + " more");
    }
    return text.toString();
  }
}
