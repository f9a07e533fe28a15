package dev.cnflens.syntax.logic;

import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.rule.Statement;
import dev.cnflens.syntax.rule.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The remarks of a logic file. */
final class Remarks {
  private static final Pattern DIVISION = Pattern.compile("\\h*((%|//)\\h*(\\w+))\\h*(?:#.*)?");

  private Remarks() {}

  static Comments of(String text) {
    Comments comments = new Comments(text);
    LogicText.tokens(text, new Span(0, text.length()))
        .filter(token -> token.type() == Token.Type.REMARK)
        .map(Token::span)
        .forEach(
            span -> {
              int body = span.start();
              while (body < span.end() && text.charAt(body) == text.charAt(span.start())) {
                body++;
              }
              comments.add(Comments.Style.OTHER, span.start(), body, span.end(), span.end());
            });
    return comments;
  }

  /** Warns of lines like {@code let half = n // 2}, which would otherwise go wrong in silence. */
  static List<ParseProblem> meantAsDivision(LogicText source) {
    String text = source.text();
    Set<String> constants = new HashSet<>();
    List<ParseProblem> problems = new ArrayList<>();
    for (Statement statement : source.statements()) {
      if (statement.content() instanceof Statement.Let let) {
        int end = statement.span().end();
        Matcher rest = DIVISION.matcher(text).region(end, Characters.lineEnd(text, end));
        if (rest.matches()
            && (rest.group(3).matches("\\d+") || constants.contains(rest.group(3)))) {
          String ours = rest.group(2).equals("%") ? "mod" : "div";
          problems.add(
              new ParseProblem(
                  ParseProblem.Kind.IDLE,
                  new Span(rest.start(1), rest.end(1)),
                  "This is a remark, and takes no part in the value. To divide, write "
                      + ours
                      + "."));
        }
        constants.add(let.name().text());
      }
    }
    return problems;
  }
}
