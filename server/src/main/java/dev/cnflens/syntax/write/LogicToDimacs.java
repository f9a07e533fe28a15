package dev.cnflens.syntax.write;

import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.formula.Runs;
import dev.cnflens.formula.Weight;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Format;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.RuleComment;
import dev.cnflens.syntax.rule.RuleDialect;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a logic file as DIMACS: its names, its question, and each rule as a comment above its
 * clauses. The helper variables follow the named ones. A rule stays live unless it needs a loop, a
 * constant or helpers.
 */
final class LogicToDimacs {
  private final ParseResult reading;
  private final Formula formula;
  private final StringBuilder out = new StringBuilder();
  private int nextRemark;

  private LogicToDimacs(ParseResult reading) {
    this.reading = reading;
    formula = reading.formula();
  }

  /** The text of a logic file that has no error. */
  static String of(ParseResult reading) {
    return new LogicToDimacs(reading).write();
  }

  private String write() {
    writeRemarks(reading.bodyStart());
    writeNames();
    line(Format.DIMACS.header(formula.variables(), formula.clauseCount()));
    writeQuestion(reading.question().orElseThrow());
    for (int rule = 0; rule < formula.constraints().count(); rule++) {
      writeRule(rule);
    }
    writeRemarks(reading.text().length());
    return out.toString();
  }

  /** After a bare number, only a name of one word is sure to be read as a name. */
  private void writeNames() {
    List<String> names =
        IntStream.rangeClosed(1, formula.ownVariables())
            .mapToObj(variable -> reading.names().name(variable).orElseThrow())
            .toList();
    boolean arePlain =
        names.stream().allMatch(name -> name.matches("[\\p{L}_][\\p{L}\\w\\[\\],-]*"));
    for (int i = 0; i < names.size(); i++) {
      line((arePlain ? "c " : "c varname ") + (i + 1) + " " + names.get(i));
    }
  }

  private void writeQuestion(Question question) {
    if (!question.isPlain()) {
      line("c t " + question.type().code());
    }
    if (question.type().isProjected()) {
      line(
          question.shown().stream()
              .sorted()
              .map(variable -> variable + " ")
              .collect(Collectors.joining("", "c p show ", "0")));
    }
    new TreeMap<>(question.weights()).forEach(this::writeWeights);
  }

  private void writeWeights(int variable, Weight weight) {
    line("c p weight " + variable + " " + Numerals.spell(weight.positive()) + " 0");
    line("c p weight " + -variable + " " + Numerals.spell(weight.negative()) + " 0");
  }

  private void writeRule(int rule) {
    Span span = reading.spans().constraint(rule);
    writeRemarks(span.start());
    nextRemark = reading.comments().firstFrom(span.end());
    Runs runs = formula.constraints().clauses();
    List<int[]> clauses =
        IntStream.range(runs.start(rule), runs.end(rule)).mapToObj(formula::literals).toList();
    String written = RuleComment.onOneLine(reading.text(), span, RuleDialect.LOGIC);
    boolean staysLive = RuleComment.means(written, reading.names(), clauses);
    line(staysLive ? RuleComment.opening(written) : RuleComment.ORIGIN + " " + written);
    for (int[] clause : clauses) {
      line(Format.DIMACS.clause(clause, formula.variables(), reading.polarity()));
    }
    if (staysLive) {
      line(RuleComment.CLOSING);
    }
  }

  /** Each keeps a mark of its own, so that {@code # 8 queens} names no variable. */
  private void writeRemarks(int before) {
    Comments remarks = reading.comments();
    for (; nextRemark < remarks.firstFrom(before); nextRemark++) {
      line(("c # " + remarks.body(nextRemark).in(reading.text())).stripTrailing());
    }
  }

  private void line(String line) {
    out.append(line).append('\n');
  }
}
