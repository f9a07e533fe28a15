package dev.cnflens.syntax.read;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.formula.Formula;
import dev.cnflens.formula.Question;
import dev.cnflens.syntax.Edit;
import dev.cnflens.syntax.Header;
import dev.cnflens.syntax.Numerals;
import dev.cnflens.syntax.ParseProblem;
import dev.cnflens.syntax.ParseProblem.Kind;
import dev.cnflens.syntax.ParseProblem.Repair;
import dev.cnflens.syntax.Span;
import dev.cnflens.syntax.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what a text asks, from its type, show, weight and factor lines. */
final class QuestionReader {
  private final String text;
  private final DirectiveLines lines;
  private final Formula formula;
  private final int variables;
  private final @Nullable Header header;
  private final List<ParseProblem> problems = new ArrayList<>();

  QuestionReader(String text, DirectiveLines lines, Formula formula, @Nullable Header header) {
    this.text = text;
    this.lines = lines;
    this.formula = formula;
    this.header = header;
    variables = formula.ownVariables();
  }

  List<ParseProblem> problems() {
    return problems;
  }

  /** The question, or none if one of the {@link #problems} is an error. */
  Optional<Question> read() {
    if (lines.askNothing()) {
      return Optional.of(Question.PLAIN);
    }
    Question.Type type = readType();
    return read(type, type.isProjected() ? readShown(type) : Set.of());
  }

  /** As {@link #read()}, with some variables in the place of the show lines. */
  Optional<Question> readShowing(Set<Integer> shown) {
    return read(Question.Type.of(readType().isWeighted(), true), shown);
  }

  private Optional<Question> read(Question.Type type, Set<Integer> shown) {
    WeightTable table =
        new WeightTable(
            text, formula, variable -> !type.isProjected() || shown.contains(variable), problems);
    if (type.isWeighted()) {
      readWeights(table);
    } else {
      reportIdle(lines.weights, type, "weight line");
    }
    if (!type.isProjected()) {
      reportIdle(lines.show, type, "list of shown variables");
    }
    for (DirectiveLines.Line line : lines.miniC2d) {
      problems.add(
          new ParseProblem(
              Kind.IDLE,
              line.span(),
              "These look like miniC2D's weights, which are not read. To count with them, write a"
                  + " line \"c p weight LITERAL WEIGHT 0\" for each."));
    }
    if (type.isProjected()) {
      checkShownCount(shown.size());
    }
    Rational factor = readFactor();
    // Only a weighted count can be negative or a fraction.
    boolean weighted = type.isWeighted() || !factor.isWhole() || factor.signum() < 0;
    Question question =
        new Question(
            Question.Type.of(weighted, type.isProjected()),
            table.weights(),
            table.defaultWeight(),
            shown,
            factor);
    for (ParseProblem problem : problems) {
      if (problem.kind().isError()) {
        return Optional.empty();
      }
    }
    return Optional.of(question);
  }

  private Rational readFactor() {
    Rational chosen = null;
    for (DirectiveLines.Line line : lines.factor) {
      Rational factor = Factors.parse(line.words(text)).orElse(null);
      String written = line.arguments().in(text);
      if (factor == null && WeightTable.isComplex(written)) {
        problems.add(WeightTable.complexWeights(line.span()));
      } else if (factor == null) {
        String found = written.isEmpty() ? "none" : Wording.quote(written);
        ambiguous(
            line.span(), "Expected a factor, such as 8, 2**3 or 3/5, but found " + found + ".");
      } else if (chosen == null) {
        chosen = factor;
      } else if (!factor.equals(chosen)) {
        ambiguous(line.span(), "An earlier line gives another factor.");
      }
    }
    return chosen == null ? Rational.ONE : chosen;
  }

  private void checkShownCount(int shown) {
    Span third = header == null ? null : header.shownCount().orElse(null);
    if (third != null && Numerals.whole(third.in(text)).orElse(-1) != shown) {
      String message =
          "The header's third number is ignored: the file shows "
              + Wording.count(shown, "variable")
              + ".";
      Repair repair = Repair.of("Replace with " + shown, new Edit(third, Integer.toString(shown)));
      problems.add(new ParseProblem(Kind.IDLE, third, message, repair));
    }
  }

  private Question.Type readType() {
    Question.Type declared = null;
    for (DirectiveLines.Line line : lines.type) {
      Question.Type type = typeNamed(line.words(text).next()).orElse(null);
      if (type == null) {
        problems.add(WeightTable.complexWeights(line.span()));
      } else if (declared == null) {
        declared = type;
      } else if (type != declared) {
        ambiguous(line.span(), "An earlier line gives the type " + declared.code() + ".");
      }
    }
    if (declared == null) {
      return Question.Type.of(!lines.weights.isEmpty(), !lines.show.isEmpty());
    }
    return isArjunsProjection() ? Question.Type.of(declared.isWeighted(), true) : declared;
  }

  /**
   * Arjun keeps the type of its input. But its output has the input's count only when it is
   * projected, since simplifying may leave a variable that the shown ones no longer determine.
   */
  private boolean isArjunsProjection() {
    return !lines.show.isEmpty() && !(lines.factor.isEmpty() && lines.determined.isEmpty());
  }

  /** Whether a word after {@code c t} is a type, if only one for complex weights. */
  static boolean namesType(String word) {
    return typeNamed(word).isPresent() || word.endsWith("mc-complex");
  }

  private static Optional<Question.Type> typeNamed(String word) {
    return switch (word) {
      case "mc" -> Optional.of(Question.Type.MC);
      case "wmc" -> Optional.of(Question.Type.WMC);
      case "pmc" -> Optional.of(Question.Type.PMC);
      case "pwmc", "wpmc" -> Optional.of(Question.Type.PWMC);
      default -> Optional.empty();
    };
  }

  private Set<Integer> readShown(Question.Type type) {
    Set<Integer> shown = new HashSet<>();
    for (DirectiveLines.Line line : lines.show) {
      readShowLine(line.words(text), shown);
    }
    if (type.isWeighted()) {
      shown.addAll(determinedWithWeights());
    }
    if (lines.show.isEmpty()) {
      ambiguous(
          lines.type.get(0).span(),
          "The type is "
              + type.code()
              + ", but no \"c p show\" line says which variables to show.");
    }
    return shown;
  }

  /** Showing a variable that the shown ones determine adds no model, but makes its weight count. */
  private Set<Integer> determinedWithWeights() {
    Set<Integer> determined = new HashSet<>();
    lines.determined.forEach(line -> readShowLine(line.words(text), determined));
    if (!determined.isEmpty()) {
      determined.retainAll(
          lines.weights.stream()
              .map(line -> (int) Math.abs(Numerals.whole(line.words(text).next()).orElse(0)))
              .collect(Collectors.toSet()));
    }
    return determined;
  }

  private void readShowLine(Words words, Set<Integer> shown) {
    boolean closed = false;
    for (String word = words.next(); !word.isEmpty(); word = words.next()) {
      long variable = Numerals.whole(word).orElse(-1);
      if ((closed && variable < 0) || Words.startsRemark(word)) {
        return;
      }
      if (closed || variable < 0) {
        String expected = closed ? "the list to end at its 0" : "a variable or 0";
        ambiguous(
            words.span(), "Expected " + expected + ", but found " + Wording.quote(word) + ".");
        return;
      }
      if (variable > variables) {
        problems.add(unknownVariable(words.span(), variable, variables));
        return;
      }
      closed = variable == 0;
      if (!closed) {
        shown.add((int) variable);
      }
    }
  }

  private void readWeights(WeightTable table) {
    boolean byLiteral =
        lines.weights.stream()
            .anyMatch(line -> line.isBare() && line.words(text).next().startsWith("-"));
    for (DirectiveLines.Line line : lines.weights) {
      if (!line.isBare()) {
        table.readCompetitionLine(line.span(), line.words(text));
      } else if (header != null && header.isOf2020()) {
        table.read2020Line(line.span(), line.words(text));
      } else if (byLiteral) {
        table.readWapsLine(line.span(), line.words(text));
      } else {
        table.readCachetLine(line.span(), line.words(text));
      }
    }
  }

  private void reportIdle(List<DirectiveLines.Line> idle, Question.Type type, String noun) {
    for (DirectiveLines.Line line : idle) {
      String message = "The type is " + type.code() + ", so this " + noun + " is ignored.";
      problems.add(new ParseProblem(Kind.IDLE, line.span(), message));
    }
  }

  static ParseProblem unknownVariable(Span span, long variable, int variables) {
    return new ParseProblem(
        Kind.AMBIGUOUS,
        span,
        "There is no variable "
            + variable
            + ": the formula has "
            + Wording.count(variables, "variable")
            + ". Declare it in the header, or take it out here.");
  }

  private void ambiguous(Span span, String cause) {
    problems.add(new ParseProblem(Kind.AMBIGUOUS, span, cause + " What to count is ambiguous."));
  }
}
