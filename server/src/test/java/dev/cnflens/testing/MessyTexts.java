package dev.cnflens.testing;

import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes formulas in seeded layouts, as people and scripts do, independently of the writers. */
public final class MessyTexts {
  /** A text, the formula that it must be read as, and the remarks in its comments. */
  public record Sample(String text, Format format, Formula formula, List<String> remarks) {}

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<String> remarks = new ArrayList<>();
  private final String lineEnd;
  private final boolean standard;

  private MessyTexts(Random random) {
    this.random = random;
    lineEnd = pick("\n", "\n", "\r\n", "\r");
    standard = random.nextBoolean();
  }

  /** A text of either format, over at most six variables. */
  public static Sample any(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    MessyTexts writer = new MessyTexts(random);
    return random.nextInt(3) > 0 ? writer.dimacs() : writer.patterns();
  }

  private Sample dimacs() {
    Formula formula = RandomFormulas.messy(random, 6);
    if (chance(8)) {
      Formula.Builder builder = new Formula.Builder().addClauses(formula, 0, formula.clauseCount());
      formula = builder.endClause().build(formula.variables());
    }
    int clauses = formula.clauseCount();
    boolean endsEmpty = clauses > 0 && formula.length(clauses - 1) == 0;
    boolean hasHeader = !chance(5);
    preamble(hasHeader);
    if (hasHeader) {
      int declared = !endsEmpty && clauses > 0 && chance(5) ? clauses - 1 : clauses;
      text.append(odd("p cnf", "P CNF", "p  cnf")).append(gap()).append(formula.variables());
      text.append(gap()).append(declared).append(odd("", ".0"));
      endLine();
    } else {
      formula = new Formula.Builder().addClauses(formula, 0, clauses).build(0);
    }
    for (int clause = 0; clause < clauses; clause++) {
      writeClause(formula.literals(clause), clause == clauses - 1, hasHeader);
    }
    return sample(Format.DIMACS, formula);
  }

  private void writeClause(int[] literals, boolean last, boolean hasHeader) {
    boolean unclosed = last && hasHeader && literals.length > 0 && !standard && chance(6);
    for (int literal : literals) {
      text.append(literal < 0 ? odd("-", "−", "–") : odd("", "+")).append(Math.abs(literal));
      text.append(odd("", ".0"));
      breakOrGap(10);
    }
    if (unclosed) {
      return;
    }
    text.append('0');
    if (!last) {
      breakOrGap(1);
    } else if (!chance(4)) {
      text.append(lineEnd).append(odd("", "%" + lineEnd + "0" + lineEnd, "\u001a"));
      if (hasHeader && !standard && text.toString().endsWith("0" + lineEnd) && chance(4)) {
        text.append(text.indexOf("%" + lineEnd + "0") < 0 ? "0" : "");
      }
    }
  }

  private void breakOrGap(int odds) {
    if (chance(odds) && !chance(6)) {
      endLine();
    } else {
      text.append(gap());
    }
  }

  private Sample patterns() {
    int variables = 1 + random.nextInt(5);
    int rows = 2 + random.nextInt(7);
    boolean falsifying = random.nextBoolean();
    String style = pick("plain", "plain", "spaced", "printed");
    preamble(true);
    text.append(falsifying ? "c polarity falsifying" + lineEnd : "");
    if (random.nextBoolean()) {
      text.append(chance(5) && variables != rows - 1 ? rows - 1 : rows)
          .append(' ')
          .append(variables);
      text.append(lineEnd);
    }
    text.append(style.equals("printed") ? pick("F = {", "{") : "");
    Formula.Builder formula = new Formula.Builder();
    for (int row = 0; row < rows; row++) {
      List<String> symbols = new ArrayList<>();
      for (int variable = 1; variable <= variables; variable++) {
        String symbol = pick("0", "1", "*");
        symbols.add(symbol.equals("*") ? odd("*", "∗") : symbol);
        if (!symbol.equals("*")) {
          formula.addLiteral(symbol.equals("1") != falsifying ? variable : -variable);
        }
      }
      formula.endClause();
      writeRow(symbols, style);
    }
    text.append(style.equals("printed") ? "}" : "");
    return sample(Format.PATTERNS, formula.build(variables));
  }

  private void writeRow(List<String> symbols, String style) {
    if (style.equals("printed")) {
      text.append('(').append(String.join("", symbols)).append(')');
      text.append(pick(" ", ", ", "", lineEnd));
    } else {
      text.append(String.join(style.equals("spaced") ? gap() : "", symbols));
      endLine();
    }
  }

  private void preamble(boolean titled) {
    text.append(chance(10) ? "\uFEFF" : "");
    if (titled && !standard && chance(4)) {
      text.append("Homework 3, ").append(remark()).append(lineEnd);
    }
    if (chance(3)) {
      text.append(comment()).append(lineEnd);
    }
  }

  private void endLine() {
    text.append(chance(8) ? " " + comment() : "").append(lineEnd);
    text.append(chance(8) ? pick(comment(), "c") : "");
    if (!text.toString().endsWith(lineEnd) || chance(12)) {
      text.append(lineEnd);
    }
    text.append(chance(10) ? " " : "");
  }

  private String comment() {
    String marker = odd("c ", "C ", "# ", "// ", "% ", "; ", "-- ", "/* ");
    return marker + remark() + (marker.equals("/* ") ? " */" : "");
  }

  private String remark() {
    remarks.add("remark<" + remarks.size() + ">");
    return remarks.get(remarks.size() - 1);
  }

  private String gap() {
    return chance(5) ? pick("  ", "\t") : odd(" ", ",", ", ", ";", "\u00a0");
  }

  /** The first choice, or now and then in a nonstandard text another. */
  private String odd(String... choices) {
    return standard || !chance(4) ? choices[0] : pick(choices);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean chance(int odds) {
    return random.nextInt(odds) == 0;
  }

  private Sample sample(Format format, Formula formula) {
    String written = text.toString();
    return new Sample(
        written, format, formula, remarks.stream().filter(written::contains).toList());
  }
}
