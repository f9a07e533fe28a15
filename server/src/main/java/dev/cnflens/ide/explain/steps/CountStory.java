package dev.cnflens.ide.explain.steps;

import static dev.cnflens.ide.numbers.HumanNumbers.count;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.cnflens.count.api.CountEvent;
import dev.cnflens.count.api.CountEvent.AttemptBegan;
import dev.cnflens.count.api.CountEvent.AttemptEnded;
import dev.cnflens.count.api.CountEvent.Declined;
import dev.cnflens.count.api.CountEvent.Ending;
import dev.cnflens.count.api.CountEvent.Prepared;
import dev.cnflens.count.api.CountEvent.Simplified;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.EditRoute;
import dev.cnflens.count.api.Engine;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.lens.CountState;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The counter's trace in plain words, for a formula whose steps nobody could read. */
public final class CountStory {
  public static final String TITLE = "How the count went";

  static final Paragraph NO_STEPS =
      new Paragraph(
          "Why no steps are shown",
          "The published methods cannot show all their steps on a formula of this size. For the"
              + " first ones, run cnf-lens explain with --engine or --steps.");

  private static final int MOST_TECHNIQUES = 3;
  private static final long MILLION = 1_000_000;

  /** A few sentences under a heading. */
  public record Paragraph(String heading, String text) {}

  private final Formula formula;
  private final CountState state;

  /** The events since the last time that an edit's route led to a count of the whole formula. */
  private final CountLog log = new CountLog();

  private CountStory(Formula formula, CountState state, CountLog trace) {
    this.formula = formula;
    this.state = state;
    List<CountEvent> events = trace.events(CountEvent.class);
    int start = 0;
    for (int i = 0; i < events.size(); i++) {
      start = events.get(i) instanceof EditRoute route && route.beginsAfresh() ? i + 1 : start;
    }
    events.subList(start, events.size()).forEach(log);
  }

  /** The story of a count that has reached a state, by way of the events in its trace. */
  public static List<Paragraph> of(Formula formula, CountState state, CountLog trace) {
    return new CountStory(formula, state, trace).paragraphs();
  }

  private List<Paragraph> paragraphs() {
    boolean isExact = state instanceof CountState.Exact;
    List<Paragraph> all = new ArrayList<>();
    all.add(new Paragraph("What it is made of", makeUp()));
    if (log.events(EditRoute.class).isEmpty()) {
      all.add(new Paragraph("What simplifying did", simplification()));
      all.add(new Paragraph("What was tried", attempts()));
      all.add(new Paragraph(isExact ? "Why it could be counted" : "Why it is hard", cause()));
    } else {
      all.add(new Paragraph("What was reused", route()));
    }
    if (state instanceof CountState.Unfinished) {
      all.add(
          new Paragraph(
              "What may help",
              "More time, since a stopped count goes on in the editor where it was. Or assume a"
                  + " few of the variables that are in the most clauses, and count that part."));
    }
    all.removeIf(paragraph -> paragraph.text().isEmpty());
    return all;
  }

  private String makeUp() {
    String[] kinds = {"at most one literal", "two literals", "three", "four or more"};
    long[] clauses = new long[kinds.length];
    int longest = 0;
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      clauses[Math.max(1, Math.min(kinds.length, formula.length(clause))) - 1]++;
      longest = Math.max(longest, formula.length(clause));
    }
    List<String> parts = new ArrayList<>();
    for (int kind = 0; kind < kinds.length; kind++) {
      if (clauses[kind] > 0) {
        String noun = parts.isEmpty() && kind > 1 ? " literals" : "";
        parts.add(grouped(clauses[kind]) + " with " + kinds[kind] + noun);
      }
    }
    return parts.isEmpty()
        ? ""
        : "The counter sees %s: %s.%s"
            .formatted(
                count(formula.clauseCount(), "clause"),
                listed(parts),
                longest > kinds.length ? " The longest has " + grouped(longest) + "." : "");
  }

  /**
   * It speaks of clauses alone where the variables include helpers, which the reader never sees.
   */
  private String simplification() {
    List<Prepared> stages = log.events(Prepared.class);
    if (stages.isEmpty()) {
      return "";
    }
    CountEvent.FormulaSize left = stages.get(stages.size() - 1).size();
    List<String> techniques =
        log.events(Simplified.class).stream()
            .collect(Collectors.toMap(Simplified::technique, it -> it, Simplified::plus))
            .values()
            .stream()
            .filter(it -> it.literals() > 0)
            .sorted(Comparator.comparingLong(Simplified::literals).reversed())
            .limit(MOST_TECHNIQUES)
            .map(it -> "to " + uncapitalised(it.technique().meaning()))
            .toList();
    return "It left %s%s.%s"
        .formatted(
            count(left.clauses(), "clause"),
            formula.hasHelpers() ? "" : " over " + count(left.variables(), "variable"),
            techniques.isEmpty() ? "" : " It helped most " + listed(techniques) + ".");
  }

  private String attempts() {
    Map<Engine, List<AttemptBegan>> begun =
        log.events(AttemptBegan.class).stream()
            .collect(groupingBy(AttemptBegan::way, () -> new EnumMap<>(Engine.class), toList()));
    Map<Engine, String> declined = new EnumMap<>(Engine.class);
    for (Declined event : log.events(Declined.class)) {
      if (!begun.containsKey(event.way())) {
        // Enumeration's causes speak of the other ways, or of limits that a reader cannot change.
        String cause = event.way() == Engine.ENUMERATION ? "does not suit it" : event.cause();
        declined.put(event.way(), named(event.way()) + " " + cause + ".");
      }
    }
    Stream<String> other =
        log.method().filter(way -> !begun.containsKey(way)).stream()
            .map(way -> named(way) + " gave the count.");
    return Stream.of(begun.values().stream().map(this::attempt), declined.values().stream(), other)
        .flatMap(sentences -> sentences)
        .collect(Collectors.joining(" "));
  }

  /** One way, on all the stages on which it began. */
  private String attempt(List<AttemptBegan> begun) {
    AttemptBegan latest = begun.get(begun.size() - 1);
    List<AttemptEnded> ends =
        log.events(AttemptEnded.class).stream().filter(it -> it.way() == latest.way()).toList();
    long steps = ends.stream().mapToLong(AttemptEnded::steps).sum();
    String effort = steps == 0 ? "" : " after " + steps(steps);
    String outcome;
    if (ends.stream().anyMatch(it -> it.ending() == Ending.FINISHED)) {
      outcome = "finished" + effort;
    } else if (ends.stream().anyMatch(it -> it.ending() == Ending.OUT_OF_MEMORY)) {
      outcome = "ran out of memory" + effort;
    } else {
      outcome = state instanceof CountState.Running ? "is running" : "was stopped" + effort;
      if (latest.expectedSteps().isPresent()) {
        outcome += "; it expected to need " + steps(latest.expectedSteps().getAsLong());
      }
    }
    return named(latest.way()) + " " + outcome + ".";
  }

  private String cause() {
    boolean isExact = state instanceof CountState.Exact;
    if (!isExact && log.events(AttemptBegan.class).isEmpty()) {
      return "";
    }
    List<String> sentences = new ArrayList<>();
    if (state.bounds().filter(bounds -> !isExact && !bounds.satisfiable()).isPresent()) {
      sentences.add("Not even one model has been found, so the formula may have none.");
    }
    Optional<Prepared> narrowest =
        log.events(Prepared.class).stream()
            .filter(stage -> stage.width().isPresent())
            .min(Comparator.comparingInt(stage -> stage.width().getAsInt()));
    if (narrowest.isPresent()) {
      int width = narrowest.get().width().getAsInt();
      String cut =
          "the best way found to cut it into independent parts sets up to %s at a time (its width)"
              .formatted(count(width, "variable"));
      if (!isExact) {
        sentences.add(
            "Counting is quick where setting a few variables leaves independent parts. Here %s. Each one more can double the work, and more than about 40 is usually too many."
                .formatted(cut));
      } else if (narrowest.get().narrow()) {
        sentences.add("The work grows with the cuts and not with the whole formula: " + cut + ".");
      } else {
        sentences.add("It does not fall apart easily, but few of its branches had to be visited.");
      }
    }
    if (!isExact && log.events(Prepared.class).stream().anyMatch(CountStory::isProjected)) {
      sentences.add("Only some variables are shown, so each branch also needs a SAT call.");
    }
    return String.join(" ", sentences);
  }

  private static boolean isProjected(Prepared stage) {
    return stage.stage() == 0 && stage.size().shown() < stage.size().variables();
  }

  private String route() {
    return "The count starts from an earlier version of the text: "
        + log.events(EditRoute.class).stream()
            .map(EditRoute::step)
            .collect(Collectors.joining("; "))
        + ".";
  }

  private static String named(Engine way) {
    return switch (way) {
      case SEARCH -> "The search, which branches on variables and remembers the parts that recur,";
      case CONTRACTION -> "Contraction, which joins tables of partial counts,";
      case ENUMERATION -> "Enumeration, which visits the models one by one,";
      case LISTING -> "Listing, which asks the SAT solver for each model,";
      default -> "The " + way.label() + " method";
    };
  }

  /** A million take some milliseconds. */
  private static String steps(long steps) {
    if (steps < MILLION) {
      return count(steps, "step");
    }
    return steps < MILLION * MILLION
        ? grouped(steps / MILLION) + " million steps"
        : "over a million million steps, which is hours or more";
  }

  private static String grouped(long number) {
    return count(BigInteger.valueOf(number));
  }

  private static String uncapitalised(String phrase) {
    return phrase.substring(0, 1).toLowerCase(Locale.ROOT) + phrase.substring(1);
  }

  private static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last))
            + (last > 1 ? ", and " : " and ")
            + parts.get(last);
  }
}
