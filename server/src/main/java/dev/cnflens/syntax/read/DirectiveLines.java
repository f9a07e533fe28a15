package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Directives;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Picks out the comments that bear on the meaning. Those that only look alike stay comments. */
final class DirectiveLines {
  /** A directive, and the part of it after its keywords. */
  record Line(Span span, Span arguments, boolean isCachet) {
    Words words(String text) {
      return new Words(text, arguments);
    }
  }

  final List<Line> type = new ArrayList<>();
  final List<Line> show = new ArrayList<>();
  final List<Line> weights = new ArrayList<>();
  final List<Line> miniC2d = new ArrayList<>();
  final List<Line> polarity = new ArrayList<>();

  private final String text;

  DirectiveLines(String text, Comments comments) {
    this.text = text;
    for (int comment = 0; comment < comments.size(); comment++) {
      if (comments.style(comment) == Comments.Style.CACHET) {
        weights.add(new Line(comments.span(comment), comments.body(comment), true));
      } else if ("ptiwPTIW".indexOf(comments.initial(comment)) >= 0) {
        sort(comments.span(comment), new Words(text, comments.body(comment)));
      }
    }
  }

  private void sort(Span span, Words words) {
    String keyword = words.next();
    if (keyword.equals("p")) {
      keyword = "p " + words.next();
    }
    Line line = new Line(span, words.rest(), false);
    String argument = words.next();
    boolean numeric = Numerals.whole(argument).isPresent();
    switch (keyword) {
      case "t" -> addIf(QuestionReader.namesType(argument), type, line);
      case "p show" -> addIf(numeric || argument.isEmpty() || endsInZero(line), show, line);
      case "ind" -> addIf(numeric && (endsInZero(line) || areNumbers(words)), show, line);
      case "p weight" -> addIf(numeric || endsInZero(line), weights, line);
      case "weights" -> addIf(words.hasNext() && areNumbers(line.words(text)), miniC2d, line);
      case "polarity", "polarity:" -> addIf(isPolarity(argument, words), polarity, line);
      default -> {}
    }
  }

  /** One word after the keyword is a polarity, even if misspelled; a sentence is a remark. */
  private static boolean isPolarity(String argument, Words rest) {
    return argument.equals("literal")
        || argument.equals("falsifying")
        || (!argument.isEmpty() && !rest.hasNext());
  }

  private boolean endsInZero(Line line) {
    return line.arguments.in(text).endsWith(" 0") || line.words(text).areLiteralsAndZero();
  }

  private static boolean areNumbers(Words words) {
    while (words.hasNext()) {
      if (Numerals.rational(words.next()).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static void addIf(boolean condition, List<Line> lines, Line line) {
    if (condition) {
      lines.add(line);
    }
  }

  boolean askNothing() {
    return type.isEmpty() && show.isEmpty() && weights.isEmpty() && miniC2d.isEmpty();
  }

  Directives spans() {
    return new Directives(spans(type), spans(show), spans(weights), spans(polarity));
  }

  private static List<Span> spans(List<Line> lines) {
    return lines.isEmpty() ? List.of() : lines.stream().map(Line::span).toList();
  }
}
