package dev.cnflens.ide.hover;

import dev.cnflens.formula.Clause;
import dev.cnflens.formula.Constraints;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.LineKind;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Polarity;
import dev.cnflens.syntax.Span;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Variables and clauses as logic writes them, each on one short line. */
public final class Notation {
  private static final int LONGEST_NAME = 80;
  private static final int LONGEST_RULE = 160;
  private static final Pattern LINE_END = Pattern.compile("\\h*(?:(?:#|%|//).*)?\\R\\s*");
  private static final int MOST_LITERALS = 24;
  private static final int WIDEST_PATTERN = 64;
  private static final int LONGEST_RUN = 3;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private final ParseResult reading;

  public Notation(ParseResult reading) {
    this.reading = reading;
  }

  /** A variable's name, cut short, and without what could break or reorder a line. */
  public Optional<String> name(int variable) {
    return reading.names().name(variable).map(Notation::oneShortLine);
  }

  /** {@code ¬WIFI}, or without a name {@code ¬x7}. */
  public String literal(int literal) {
    return literal(literal, reading.names().literal(literal));
  }

  private static String literal(int literal, Optional<String> name) {
    return name.map(Notation::oneShortLine)
        .orElseGet(() -> (literal < 0 ? "¬x" : "x") + Math.abs(literal));
  }

  /** {@code NET ∨ ¬WIFI}, with the literals as they are written. */
  public String clause(int clause) {
    return clause(reading.formula().literals(clause), reading.names()::literal);
  }

  /** A plain clause in names, and any other constraint as it is written. */
  public String constraint(int constraint) {
    Constraints constraints = reading.formula().constraints();
    return constraints.isPlain(constraint)
        ? clause(constraints.clauses().start(constraint))
        : oneShortLine(written(constraint), LONGEST_RULE);
  }

  /** One round of a loop, such as {@code r = 2: a[r] -> b[r]}, or else the whole constraint. */
  public String round(int round) {
    int constraint = reading.formula().constraints().rounds().of(round);
    return valuesIn(round)
        .map(values -> values + ": " + oneShortLine(withoutLoop(written(constraint)), LONGEST_RULE))
        .orElseGet(() -> constraint(constraint));
  }

  private static String withoutLoop(String rule) {
    return rule.substring(rule.indexOf(':') + 1).strip();
  }

  /** The loop's values in a round, such as {@code r = 2, c = 5}; empty outside a loop. */
  public Optional<String> valuesIn(int round) {
    return reading.spans().round(round).map(Notation::oneShortLine);
  }

  /** What to call a constraint, such as {@code clause}, {@code rule} or {@code XOR line}. */
  public String noun(int constraint) {
    return reading.format() == Format.LOGIC ? "rule" : LineKind.of(reading, constraint).noun();
  }

  /** The singular noun that suits all of some constraints. */
  public String noun(IntStream constraints) {
    if (reading.format() == Format.LOGIC) {
      return "rule";
    }
    return constraints.allMatch(reading.formula().constraints()::isPlain) ? "clause" : "constraint";
  }

  /** The noun for all of the text's constraints. */
  public String noun() {
    return noun(reading.formula().constraints().compound().stream());
  }

  /** A constraint's text on one line, without the remarks between its lines. */
  private String written(int constraint) {
    Span span = reading.spans().constraint(constraint);
    int end = Math.min(span.end(), span.start() + 16 * LONGEST_RULE);
    return LINE_END.matcher(reading.text().substring(span.start(), end)).replaceAll(" ");
  }

  /**
   * As {@link #clause(int)} for a clause that is not in the text, with the names of its literals.
   */
  static String clause(int[] literals, IntFunction<Optional<String>> names) {
    StringJoiner disjunction = new StringJoiner(" ∨ ").setEmptyValue("⊥");
    for (int position = 0; position < Math.min(literals.length, MOST_LITERALS); position++) {
      disjunction.add(literal(literals[position], names.apply(literals[position])));
    }
    if (literals.length > MOST_LITERALS) {
      disjunction.add("… (" + (literals.length - MOST_LITERALS) + " more)");
    }
    return disjunction.toString();
  }

  /** {@code 0*1*}, or over many variables {@code *×120 0 *×2391 1}. Not for a tautology. */
  String falsifyingPattern(Clause clause) {
    int variables = reading.formula().ownVariables();
    boolean abridged = variables > WIDEST_PATTERN;
    StringBuilder pattern = new StringBuilder();
    int written = 0;
    for (int position = 0; position < clause.size(); position++) {
      if (abridged && position == MOST_LITERALS) {
        return pattern.append(" …").toString().strip();
      }
      int variable = Math.abs(clause.literal(position));
      pattern.append(stars(variable - written - 1, abridged));
      pattern.append(Polarity.FALSIFYING.symbol(clause.literal(position)));
      written = variable;
    }
    return pattern.append(stars(variables - written, abridged)).toString().strip();
  }

  private static String stars(int run, boolean abridged) {
    return abridged && run > LONGEST_RUN ? " *×" + run + " " : "*".repeat(run);
  }

  /** A user's text, cut short, and without what could break or reorder a line. */
  public static String oneShortLine(String name) {
    return oneShortLine(name, LONGEST_NAME);
  }

  private static String oneShortLine(String name, int longest) {
    String head =
        name.codePointCount(0, name.length()) > longest
            ? name.substring(0, name.offsetByCodePoints(0, longest)) + "…"
            : name;
    return INVISIBLE.matcher(head).replaceAll(" ");
  }
}
