package dev.cnflens.ide.variables;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.ide.hover.Notation;
import dev.cnflens.ide.lens.BoundsWording;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.numbers.HumanNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A scenario in a few words.
 *
 * @param state {@code working}, {@code done}, {@code unfinished}, {@code contradictory} or {@code
 *     unreadable}
 * @param count {@code exact}, {@code counting}, {@code bounds} or {@code none}
 * @param text the line above the list
 * @param assumptions how many are in force
 * @param status for a status bar, while some are
 * @param detail the tooltip of both
 */
public record VariablesSummary(
    String state, String count, String text, int assumptions, String status, String detail) {
  private static final int MOST_NAMED = 12;

  public static VariablesSummary of(Scenario scenario) {
    int size = scenario.assumptions().size();
    String assumed = HumanNumbers.count(size, "assumption");
    if (!scenario.snapshot().reading().isCountable()) {
      String error = CountState.unreadable(scenario.snapshot()).message();
      return new VariablesSummary(
          "unreadable", "none", "The text has an error", size, assumed, error);
    }
    Optional<String> answer = answer(scenario);
    String text =
        answer.orElse(scenario.working() ? "Counting models" : "Models not counted")
            + (size == 0 ? "" : " with " + assumed);
    String status = assumed + answer.map(words -> ": " + words).orElse("");
    String headline = Character.toUpperCase(text.charAt(0)) + text.substring(1);
    return new VariablesSummary(
        state(scenario), count(scenario), headline, size, status, detail(scenario, headline));
  }

  private static String state(Scenario scenario) {
    if (scenario.facts().isUnsatisfiable()) {
      return "contradictory";
    } else if (scenario.working()) {
      return "working";
    }
    return scenario.shortfalls().isEmpty() ? "done" : "unfinished";
  }

  private static String count(Scenario scenario) {
    if (scenario.total().isPresent()) {
      return "exact";
    } else if (scenario.progress() instanceof CountState.Running) {
      return "counting";
    }
    return scenario.progress() instanceof CountState.Unfinished ? "bounds" : "none";
  }

  private static Optional<Bounds> bounds(Scenario scenario) {
    return scenario.progress().bounds().filter(any -> scenario.total().isEmpty());
  }

  private static String withNoun(Scenario scenario, String numbers, boolean one) {
    String projected = scenario.question().type().isProjected() ? "projected " : "";
    return scenario.countsModels()
        ? numbers + " " + projected + (one ? "model" : "models")
        : projected + "weighted count " + numbers;
  }

  private static Optional<String> answer(Scenario scenario) {
    return scenario.facts().isUnsatisfiable()
        ? Optional.of("no model")
        : scenario
            .shares()
            .map(shares -> answer(scenario, shares.total()))
            .or(
                () ->
                    bounds(scenario)
                        .map(
                            known ->
                                withNoun(scenario, BoundsWording.number(known), false)
                                    + " ("
                                    + BoundsWording.kind(known)
                                    + ")"));
  }

  private static String answer(Scenario scenario, Rational total) {
    Optional<Rational> whole = scenario.whole().filter(any -> scenario.assumptions().size() > 0);
    String numbers =
        HumanNumbers.value(total) + whole.map(all -> " of " + HumanNumbers.value(all)).orElse("");
    return withNoun(scenario, numbers, whole.orElse(total).compareTo(Rational.ONE) == 0);
  }

  private static String detail(Scenario scenario, String headline) {
    List<String> lines = new ArrayList<>(List.of(headline + "."));
    bounds(scenario)
        .ifPresent(
            known -> {
              lines.add("Not exact: " + String.join(", ", BoundsWording.remarks(known)) + ".");
              BoundsWording.explanation(known).ifPresent(lines::add);
            });
    AssumptionSet assumptions = scenario.assumptions();
    if (assumptions.size() > 0) {
      Notation notation = new Notation(scenario.snapshot().reading());
      String named =
          IntStream.of(assumptions.literals())
              .limit(MOST_NAMED)
              .mapToObj(notation::literal)
              .collect(Collectors.joining(", "));
      int more = assumptions.size() - MOST_NAMED;
      lines.add("Assumed: " + named + (more > 0 ? " and " + more + " more." : "."));
      lines.add("The lenses are about the file, without assumptions.");
    }
    if (assumptions.suspended() > 0) {
      lines.add(
          "Not in force, since the text has no such variable now: "
              + HumanNumbers.count(assumptions.suspended(), "assumption")
              + ".");
    }
    if (scenario.question().hasNegativeWeight()) {
      lines.add("There are no shares, since a weight is negative.");
    }
    if (!scenario.facts().isUnsatisfiable()) {
      lines.addAll(scenario.shortfalls());
    }
    return String.join("\n", lines);
  }
}
