package dev.cnflens.syntax.write;

import dev.cnflens.formula.Question;
import dev.cnflens.formula.Weight;
import dev.cnflens.syntax.Characters;
import dev.cnflens.syntax.Comments;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseResult;
import dev.cnflens.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Spells {@code w} and {@code vp} lines as they go under {@code p cnf}. */
final class Upgrade2020 {
  private Upgrade2020() {}

  /** For each comment that changes, the lines in its place. */
  static Map<Integer, List<String>> comments(ParseResult reading) {
    Map<Integer, List<String>> upgraded = new HashMap<>();
    for (int line : lines(reading.comments(), Comments.Style.SHOW)) {
      upgraded.put(line, List.of("c p show " + reading.comments().body(line).in(reading.text())));
    }
    if (reading.header().filter(Header::isOf2020).isPresent()) {
      addWeights(reading, upgraded);
    } else if (reading.formula().hasHelpers()) {
      reading.question().ifPresent(question -> spellOutWeights(reading, question, upgraded));
    }
    return upgraded;
  }

  /** A missing weight was 1 and would now be 1 − w, so it gets a line. */
  private static void addWeights(ParseResult reading, Map<Integer, List<String>> upgraded) {
    List<Integer> lines = lines(reading.comments(), Comments.Style.WEIGHT);
    Set<Long> given = new HashSet<>();
    lines.forEach(line -> given.add(literal(reading, line)));
    reading.directives().weights().stream()
        .map(span -> span.in(reading.text()).split("\\h+", -1))
        .filter(words -> words.length > 3 && words[2].equalsIgnoreCase("weight"))
        .forEach(words -> given.add(Numerals.whole(words[3]).orElse(0)));
    for (int line : lines) {
      long opposite = -literal(reading, line);
      String body = reading.comments().body(line).in(reading.text());
      String weight = "c p weight " + (body.matches("\\H+\\h+\\H+") ? body + " 0" : body);
      upgraded.put(
          line,
          given.add(opposite)
              ? List.of(weight, "c p weight " + opposite + " 1 0")
              : List.of(weight));
    }
  }

  /** Beside Cachet's {@code w} lines, a helper would weigh 0.5 once it is an ordinary variable. */
  private static void spellOutWeights(
      ParseResult reading, Question question, Map<Integer, List<String>> upgraded) {
    List<Integer> lines = lines(reading.comments(), Comments.Style.WEIGHT);
    if (lines.isEmpty() || !question.type().isWeighted()) {
      return;
    }
    List<String> weights = new ArrayList<>();
    for (int variable = 1; variable <= reading.formula().ownVariables(); variable++) {
      Weight weight = question.weight(variable);
      weights.add("c p weight " + variable + " " + Numerals.spell(weight.positive()) + " 0");
      weights.add("c p weight " + -variable + " " + Numerals.spell(weight.negative()) + " 0");
    }
    lines.forEach(line -> upgraded.put(line, List.of()));
    upgraded.put(lines.get(0), weights);
  }

  private static long literal(ParseResult reading, int line) {
    Span body = reading.comments().body(line);
    int end = Characters.wordEnd(reading.text(), body.start(), body.end());
    return Numerals.whole(reading.text().substring(body.start(), end)).orElse(0);
  }

  private static List<Integer> lines(Comments comments, Comments.Style style) {
    return IntStream.range(0, comments.size())
        .filter(line -> comments.style(line) == style)
        .boxed()
        .toList();
  }
}
