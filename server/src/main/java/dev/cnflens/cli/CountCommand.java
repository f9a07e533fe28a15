package dev.cnflens.cli;

import com.google.gson.JsonObject;
import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.Bounds;
import dev.cnflens.count.api.CountLog;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.api.Engine;
import dev.cnflens.count.api.Goal;
import dev.cnflens.count.api.Outcome;
import dev.cnflens.formula.Formula;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.lens.CountState;
import dev.cnflens.ide.report.CountJson;
import dev.cnflens.ide.report.CountLines;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** {@code count}: the answer to the question that a file asks, or bounds on it. */
final class CountCommand implements Command {
  private static final int METHOD_SECONDS = 20;
  private static final int ESTIMATE_SECONDS = 10;

  private static final Option JSON = Option.flag("--json", "Print one JSON object.");
  private static final Option ESTIMATE =
      Option.flag("--estimate", "Only estimate a hard count; for 10 seconds by default.");
  private static final Option ENGINE =
      new Option(
          "--engine",
          "NAME",
          "auto (default), search, contraction, enumeration, listing, table, degree or tree.");
  private static final Option VERBOSE =
      Option.flag("--verbose", "Tell on standard error what the counter does.");
  private static final Option VERIFY =
      Option.flag("--verify", "Count again by another way, and compare.");
  private static final Option THREADS =
      new Option("--threads", "N", "1 to 1024. By default all cores up to two, else all but one.");

  @Override
  public Usage usage() {
    return new Usage(
        "count",
        Usage.Files.ONE,
        "Count the models, or what the file's comments ask for.",
        List.of(
            JSON,
            Query.ASSUME,
            ShowOption.SHOW,
            Query.PLAIN,
            ESTIMATE,
            VERBOSE,
            VERIFY,
            ResourceLimits.TIMEOUT,
            THREADS,
            ENGINE,
            TableFlags.SORT,
            TableFlags.SMALLER_SPLIT,
            TableFlags.DELETE_SUBSUMED),
        """
          There is no time limit by default, except 20 seconds for the engines table and degree.
          A count that runs out of time or memory prints its proven bounds and exits with 3.
          An engine that does not apply says why and exits with 2.
          --verify exits with 1 if the counts differ, and with 3 if the second does not finish.
          Under --assume, #FAL, the degree and the number of clauses include the assumed unit clauses.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    CountOptions options =
        new CountOptions(
            arguments.choice(ENGINE, Engine.values()).orElse(Engine.AUTO),
            (int)
                arguments
                    .integer(THREADS, 1, CountOptions.MOST_THREADS)
                    .orElse(CountOptions.DEFAULT.threads()),
            TableFlags.of(arguments),
            arguments.has(ESTIMATE) ? Goal.ESTIMATE : Goal.EXACT_OR_ESTIMATE);
    if (arguments.has(ESTIMATE) && options.engine().isPublishedMethod()) {
      throw new Failure(ExitStatus.BAD_INPUT, "--estimate needs the engine auto or search.");
    }
    Budget budget = budget(arguments, options.engine());
    try {
      Query query = Query.read(arguments, console);
      CountLog log = new CountLog();
      Outcome outcome;
      Optional<SecondCount> second = Optional.empty();
      try (ProgressLine progress = new ProgressLine(console)) {
        if (arguments.has(VERBOSE)) {
          options = options.withTrace(event -> progress.printAbove(event.describe()));
        }
        CountOptions logged = options.withTrace(log.andThen(options.trace()));
        try (Counter counter = ResourceLimits.counter()) {
          outcome = counter.count(query.formula(), query.question(), logged, budget, progress);
        }
        if (arguments.has(VERIFY)) {
          second = Optional.of(SecondCount.of(query, outcome, log, options, budget));
        }
      }
      return new Answer(query, options.engine(), log, second, arguments.has(JSON), console, budget)
          .print(outcome);
    } catch (UnreadableInput e) {
      if (arguments.has(JSON)) {
        console.println(CountJson.unreadable(String.valueOf(e.getMessage())).toString());
      }
      throw e;
    }
  }

  /**
   * An estimate never ends by itself. The table and S-Degree would run for ages on most real files
   * before memory stopped them.
   */
  private static Budget budget(Arguments arguments, Engine engine) {
    boolean needsLimit =
        arguments.has(ESTIMATE) || engine == Engine.TABLE || engine == Engine.DEGREE;
    int seconds = arguments.has(ESTIMATE) ? ESTIMATE_SECONDS : METHOD_SECONDS;
    return needsLimit && !arguments.has(ResourceLimits.TIMEOUT)
        ? Budget.unlimited().withTimeout(Duration.ofSeconds(seconds))
        : ResourceLimits.budget(arguments);
  }

  /** Prints an outcome, and gives its exit status. */
  private record Answer(
      Query query,
      Engine engine,
      CountLog log,
      Optional<SecondCount> second,
      boolean json,
      Console console,
      Budget budget) {

    int print(Outcome outcome) throws IOException {
      if (outcome instanceof Outcome.Exact exact) {
        return printExact(exact);
      }
      if (outcome instanceof Outcome.Unfinished unfinished) {
        return printBounds(unfinished);
      }
      Outcome.Refused refused = (Outcome.Refused) outcome;
      if (refused.clause().isPresent()
          && query.assumption(refused.clause().getAsInt()).isPresent()) {
        String cause =
            "does not apply: " + place(refused.clause().getAsInt()) + " " + refused.cause();
        refused = new Outcome.Refused(cause, OptionalInt.empty());
      }
      String refusal = CountState.of(refused, query.snapshot(), engine).obstacle().orElseThrow();
      throw UnreadableInput.because(query.file().name(), refusal + ".");
    }

    /** Millions of digits take seconds to write out. If time is up, the first ones are bounds. */
    private int printExact(Outcome.Exact exact) throws IOException {
      Rational value = exact.value();
      long bits = (long) value.numerator().bitLength() + value.denominator().bitLength();
      long longest = Math.max(bits, query.formula().ownVariables());
      String text;
      try {
        text = ResourceLimits.spell(longest, budget, () -> spell(exact));
      } catch (BudgetExceeded e) {
        Bounds bounds = new Bounds(value, value, exact.satisfiable());
        return printBounds(new Outcome.Unfinished(e.reason(), bounds));
      }
      console.println(text);
      second.ifPresent(SecondCount::requireAgreement);
      return ExitStatus.DONE;
    }

    private String spell(Outcome.Exact exact) {
      Formula formula = query.formula();
      if (json) {
        JsonObject object = CountJson.exact(formula, query.question(), exact);
        exact.contradiction().stream()
            .filter(clause -> query.assumption(clause).isEmpty())
            .forEach(
                clause ->
                    object.addProperty("contradictionLine", query.snapshot().lineOf(clause) + 1));
        log.method().ifPresent(way -> object.addProperty("method", way.label()));
        second.ifPresent(count -> count.addTo(object));
        return object.toString();
      }
      String lines =
          String.join("\n", CountLines.exact(formula, query.question(), exact))
              + second.flatMap(SecondCount::agreement).map(it -> "\nc o " + it).orElse("");
      return exact.contradiction().isEmpty()
          ? lines
          : lines
              + "\nc o "
              + place(exact.contradiction().getAsInt())
              + " completes the contradiction";
    }

    private int printBounds(Outcome.Unfinished unfinished) throws IOException {
      if (json) {
        JsonObject object = CountJson.bounds(query.formula(), query.question(), unfinished);
        second.ifPresent(count -> count.addTo(object));
        console.println(object.toString());
      } else {
        printLines(CountLines.bounds(query.question(), unfinished.bounds()));
      }
      String advice =
          engine != Engine.AUTO && engine != Engine.SEARCH
              ? " This engine suits few formulas; try --engine auto."
              : "";
      throw new Failure(
          ExitStatus.OUT_OF_BUDGET, ResourceLimits.describe(unfinished.reason()) + advice);
    }

    private void printLines(List<String> lines) throws IOException {
      console.println(String.join("\n", lines));
    }

    private String place(int clause) {
      return query
          .assumption(clause)
          .map(literal -> "the assumption " + literal)
          .orElseGet(() -> describe(clause));
    }

    private String describe(int clause) {
      Snapshot snapshot = query.snapshot();
      int constraint = snapshot.constraints().of(clause);
      String name =
          snapshot.constraints().isPlain(constraint) ? "clause " + (constraint + 1) : "a clause";
      return name + " on line " + (snapshot.lineOfConstraint(constraint) + 1);
    }
  }
}
