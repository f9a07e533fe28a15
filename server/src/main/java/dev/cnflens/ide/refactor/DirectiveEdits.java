package dev.cnflens.ide.refactor;

import dev.cnflens.formula.Question;
import dev.cnflens.ide.rewrite.RewriteRefused;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Erasure;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Renumbers the weight and show lines, and the other comments that tools read as variables. */
final class DirectiveEdits {
  private static final Pattern NUMBER = Pattern.compile("(?<=[\\h,;])[-+]?\\d++(?![^\\h,;])");

  private final ParseResult reading;
  private final Renumbering numbers;
  private final List<Edit> edits = new ArrayList<>();

  private DirectiveEdits(ParseResult reading, Renumbering numbers) {
    this.reading = reading;
    this.numbers = numbers;
  }

  static List<Edit> of(ParseResult reading, Renumbering numbers) {
    DirectiveEdits all = new DirectiveEdits(reading, numbers);
    reading.directives().weights().forEach(line -> all.renumberOrErase(line, 1));
    reading.directives().show().forEach(all::renumberList);
    reading.directives().determined().forEach(all::renumberList);
    Comments comments = reading.comments();
    for (int comment = 0; comment < comments.size(); comment++) {
      String body = comments.body(comment).in(reading.text());
      if (body.matches("red [-\\d ]+ 0")) {
        // Arjun keeps redundant clauses as comments.
        all.renumberOrErase(comments.span(comment), Integer.MAX_VALUE);
      } else if (body.matches("weights [-\\d.eE\\h]+")) {
        throw new RewriteRefused("The line of miniC2D's weights goes by position.");
      }
    }
    return all.edits;
  }

  /** Whether the variables that remain are shown and weighted as they were. */
  static boolean keepsQuestion(ParseResult before, ParseResult after, Renumbering numbers) {
    Question old = before.question().orElseThrow();
    Question now = after.question().orElse(null);
    return now != null
        && now.factor().equals(old.factor())
        && IntStream.rangeClosed(1, before.formula().ownVariables())
            .filter(variable -> !numbers.deletes(variable))
            .allMatch(
                variable ->
                    old.isShown(variable) == now.isShown(numbers.of(variable))
                        && (!old.isShown(variable)
                            || old.weight(variable).equals(now.weight(numbers.of(variable)))));
  }

  private record Literal(int value, Span span) {}

  private void renumberList(Span line) {
    for (Literal literal : literals(line, Integer.MAX_VALUE)) {
      if (numbers.deletes(literal.value())) {
        edits.add(Edit.delete(literal.span().start() - 1, literal.span().end()));
      } else {
        renumber(literal);
      }
    }
  }

  private void renumberOrErase(Span line, int most) {
    List<Literal> literals = literals(line, most);
    if (literals.stream().anyMatch(literal -> numbers.deletes(literal.value()))) {
      edits.add(Erasure.of(reading.text(), line));
    } else {
      literals.forEach(this::renumber);
    }
  }

  private void renumber(Literal literal) {
    if (numbers.of(literal.value()) != literal.value()) {
      edits.add(new Edit(literal.span(), Integer.toString(numbers.of(literal.value()))));
    }
  }

  /** The first literals of a line, up to its 0. */
  private List<Literal> literals(Span line, int most) {
    List<Literal> literals = new ArrayList<>();
    for (MatchResult number :
        NUMBER.matcher(line.in(reading.text())).results().limit(most).toList()) {
      long value = Numerals.whole(number.group()).orElse(0);
      if (value == 0) {
        break;
      } else if (numbers.has(value)) {
        Span span = new Span(line.start() + number.start(), line.start() + number.end());
        literals.add(new Literal((int) value, span));
      }
    }
    return literals;
  }
}
