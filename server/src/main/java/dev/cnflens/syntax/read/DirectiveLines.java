package dev.cnflens.syntax.read;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Directives;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds the directives among the comments. Comments that only resemble one are left out. */
final class DirectiveLines {
  /**
   * A directive, and the part of it after its keywords.
   *
   * @param isBare whether it is a {@code w} or {@code vp} line, which has no comment marker
   */
  record Line(Span span, Span arguments, boolean isBare) {
    Words words(String text) {
      return new Words(text, arguments);
    }
  }

  final List<Line> type = new ArrayList<>();
  final List<Line> show = new ArrayList<>();
  final List<Line> determined = new ArrayList<>();
  final List<Line> weights = new ArrayList<>();
  final List<Line> miniC2d = new ArrayList<>();
  final List<Line> factor = new ArrayList<>();
  final List<Line> polarity = new ArrayList<>();

  private static final String POLARITY = "polarity";

  private final String text;

  DirectiveLines(String text, Comments comments) {
    this.text = text;
    for (int comment = 0; comment < comments.size(); comment++) {
      if (comments.style(comment) == Comments.Style.WEIGHT) {
        weights.add(new Line(comments.span(comment), comments.body(comment), true));
      } else if (comments.style(comment) == Comments.Style.SHOW) {
        show.add(new Line(comments.span(comment), comments.body(comment), true));
      } else if ("ptiwmPTIWM".indexOf(comments.initial(comment)) >= 0) {
        classify(comments.span(comment), new Words(text, comments.body(comment)));
      }
    }
  }

  private void classify(Span span, Words words) {
    String keyword = words.next();
    if (keyword.equals("p")) {
      keyword = "p " + words.next();
    } else if (keyword.startsWith(POLARITY)) {
      classifyPolarity(
          span, new Span(words.span().start() + POLARITY.length(), words.rest().end()));
      return;
    }
    if (keyword.equals("must") || keyword.equals("p must")) {
      classifyFactor(span, words);
      return;
    }
    Line line = new Line(span, words.rest(), false);
    String argument = words.next();
    boolean numeric = Numerals.whole(argument).isPresent();
    switch (keyword) {
      case "t" -> addIf(QuestionReader.namesType(argument), type, line);
      case "p show" -> addIf(numeric || argument.isEmpty() || endsInZero(line), show, line);
      case "p optshow" -> addIf(endsInZero(line), determined, line);
      case "ind" -> addIf(numeric && (endsInZero(line) || isList(line.words(text))), show, line);
      case "p weight" -> addIf(numeric || endsInZero(line), weights, line);
      case "weights" -> addIf(words.hasNext() && areNumbers(line.words(text)), miniC2d, line);
      default -> {}
    }
  }

  /**
   * In capitals the words are Arjun's, whatever follows. Otherwise they may begin a remark, and
   * count only before a well-formed factor. Early versions of Arjun wrote "MUTIPLY".
   */
  private void classifyFactor(Span span, Words words) {
    boolean inCapitals = words.span().in(text).equals("MUST");
    String verb = words.next();
    if ((verb.equals("multiply") || verb.equals("mutiply")) && words.next().equals("by")) {
      Line line = new Line(span, words.rest(), false);
      addIf(inCapitals || Factors.parse(line.words(text)).isPresent(), factor, line);
    }
  }

  /**
   * One word after the keyword is a polarity, even if misspelled, and so is any that begins like
   * one. Another sentence is a remark.
   */
  private void classifyPolarity(Span span, Span rest) {
    int start = rest.start();
    while (start < rest.end() && isPadding(text.charAt(start))) {
      start++;
    }
    Words words = new Words(text, new Span(start, rest.end()));
    String first = words.next();
    String word = first.equals("is") ? words.next() : first;
    boolean standsAlone = !first.isEmpty() && word.equals(first) && !words.hasNext();
    if (start > rest.start()
        && (standsAlone || word.startsWith("fals") || word.startsWith("lit"))) {
      polarity.add(new Line(span, new Span(words.span().start(), rest.end()), false));
    }
  }

  private static boolean isPadding(char c) {
    return c == ':' || c == '=' || Characters.isSeparator(c);
  }

  /** Whether numbers come next, up to a 0, a comment or the end of the line. */
  private static boolean isList(Words words) {
    String word = words.next();
    while (!word.equals("0") && Numerals.rational(word).isPresent()) {
      word = words.next();
    }
    return word.equals("0") || word.isEmpty() || Words.startsRemark(word);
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
    return type.isEmpty()
        && show.isEmpty()
        && weights.isEmpty()
        && miniC2d.isEmpty()
        && factor.isEmpty();
  }

  Directives spans() {
    return new Directives(
        spans(type),
        spans(show),
        spans(determined),
        spans(weights),
        spans(factor),
        spans(polarity));
  }

  private static List<Span> spans(List<Line> lines) {
    return lines.isEmpty() ? List.of() : lines.stream().map(Line::span).toList();
  }
}
