package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Question;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.explain.ReportFormat;
import dev.cnflens.ide.explain.steps.ExplainOptions;
import dev.cnflens.ide.explain.steps.Explanation;
import dev.cnflens.ide.explain.steps.GraphSection;
import dev.cnflens.ide.explain.steps.Method;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.lens.Counts;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** {@code explain}: the report that the editor's panel shows. */
final class ExplainCommand implements Command {
  private static final int MOST_STEPS = 1_000_000;
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  private static final Option ENGINE =
      new Option("--engine", "table|degree|tree", "Show this method alone; all by default.");
  private static final Option JSON = Option.flag("--json", "Print one JSON object.");
  private static final Option HTML = Option.flag("--html", "Print one self-contained web page.");
  private static final Option STEPS =
      new Option(
          "--steps", "N", "Show up to N steps; " + ExplainOptions.DEFAULT_STEPS + " by default.");
  private static final Option TIMEOUT =
      new Option(
          "--timeout",
          "SECONDS",
          "Time for what the methods do not reach; "
              + DEFAULT_TIMEOUT.toSeconds()
              + " by default.");

  @Override
  public Usage usage() {
    return new Usage(
        "explain",
        Usage.Files.ONE,
        "Show step by step why the count is what it is.",
        List.of(
            ENGINE,
            JSON,
            HTML,
            STEPS,
            TIMEOUT,
            TableFlags.SORT,
            TableFlags.SMALLER_SPLIT,
            TableFlags.DELETE_SUBSUMED),
        """
          The report leads with the counts, and one that is not done in time appears as bounds. The rest
          is about plain #SAT. The methods work on the clauses that rules, XOR lines and cardinality lines
          stand for. If those need helper variables, there is only an overview.
          With --engine tree, a formula that is no forest gets its report and exit status 2.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    arguments.forbidBoth(JSON, HTML);
    ExplainOptions options =
        new ExplainOptions(
            arguments.choice(ENGINE, Method.values()),
            TableFlags.of(arguments),
            (int) arguments.integer(STEPS, 1, MOST_STEPS).orElse(ExplainOptions.DEFAULT_STEPS));
    Duration timeout = arguments.seconds(TIMEOUT).orElse(DEFAULT_TIMEOUT);
    Budget budget = Budget.unlimited().withTimeout(timeout);
    Input input = Input.of(arguments, console);
    FormulaFile file = input.formula(arguments.file());
    Snapshot snapshot = file.countable();
    file.warnOfReading(console);
    Explanation explanation = input.study(file, () -> explain(snapshot, options, timeout, budget));
    Optional<String> name =
        Optional.of(arguments.file())
            .filter(path -> !path.equals("-"))
            .map(path -> String.valueOf(Path.of(path).getFileName()));
    console.out().write(input.study(file, () -> format(arguments).render(explanation, name)));
    Optional<GraphSection> noForest = explanation.graph().filter(g -> g.obstacle().isPresent());
    if (options.method().isPresent() && noForest.isPresent()) {
      throw UnreadableInput.because(file.name(), noForest.get().conclusion(explanation.notation()));
    }
    return ExitStatus.DONE;
  }

  private static Explanation explain(
      Snapshot snapshot, ExplainOptions options, Duration timeout, Budget budget) {
    Explanation explanation = Explanation.of(snapshot, options, budget);
    try (Counter counter = ResourceLimits.counter()) {
      // The counts share two thirds of the time, which leaves some for the overview.
      Duration third = timeout.dividedBy(3);
      boolean hasOwnQuestion = Counts.hasOwnQuestion(snapshot.reading());
      CountLog trace = new CountLog();
      CountState plain =
          explanation.models().isPresent()
              ? explanation.counts().plain()
              : count(
                  snapshot,
                  Question.PLAIN,
                  hasOwnQuestion ? new CountLog() : trace,
                  counter,
                  budget.withTimeout(third.multipliedBy(hasOwnQuestion ? 1 : 2)));
      CountState own =
          snapshot
              .reading()
              .question()
              .map(
                  q ->
                      q.isPlain()
                          ? plain
                          : count(snapshot, q, trace, counter, budget.withTimeout(third)))
              .orElseGet(() -> CountState.unreadable(snapshot));
      return explanation.withCounts(plain, own, trace, counter, budget);
    }
  }

  private static CountState count(
      Snapshot snapshot, Question question, CountLog trace, Counter counter, Budget budget) {
    Outcome outcome =
        counter.count(
            snapshot.formula(),
            question,
            CountOptions.DEFAULT.withTrace(trace),
            budget,
            bounds -> {});
    return CountState.of(outcome, snapshot, CountOptions.DEFAULT.engine());
  }

  private static ReportFormat format(Arguments arguments) {
    if (arguments.has(JSON)) {
      return ReportFormat.JSON;
    }
    return arguments.has(HTML) ? ReportFormat.HTML : ReportFormat.TEXT;
  }
}
