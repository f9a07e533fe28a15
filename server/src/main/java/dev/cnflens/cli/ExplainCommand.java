package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.explain.ReportFormat;
import dev.cnflens.ide.explain.steps.ExplainOptions;
import dev.cnflens.ide.explain.steps.Explanation;
import dev.cnflens.ide.explain.steps.GraphSection;
import dev.cnflens.ide.explain.steps.Method;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** {@code explain}: the report that the editor's panel shows. */
final class ExplainCommand implements Command {
  private static final int MOST_STEPS = 1_000_000;

  private static final Option ENGINE =
      new Option("--engine", "table|degree|tree", "Show this method alone; all by default.");
  private static final Option JSON = Option.flag("--json", "Print one JSON object.");
  private static final Option HTML = Option.flag("--html", "Print one self-contained web page.");
  private static final Option STEPS =
      new Option(
          "--steps", "N", "Show up to N steps; " + ExplainOptions.DEFAULT_STEPS + " by default.");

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
            TableFlags.SORT,
            TableFlags.SMALLER_SPLIT,
            TableFlags.DELETE_SUBSUMED));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    arguments.forbidBoth(JSON, HTML);
    ExplainOptions options =
        new ExplainOptions(
            arguments.choice(ENGINE, Method.values()),
            TableFlags.of(arguments),
            (int) arguments.integer(STEPS, 1, MOST_STEPS).orElse(ExplainOptions.DEFAULT_STEPS));
    FormulaFile file = FormulaFile.read(arguments.file(), console.in());
    Snapshot snapshot = file.countable();
    file.warnOfReading(console);
    Explanation explanation = Explanation.of(snapshot, options, Budget.unlimited());
    console.out().write(format(arguments).render(explanation));
    Optional<GraphSection> noForest = explanation.graph().filter(g -> g.obstacle().isPresent());
    if (options.method().isPresent() && noForest.isPresent()) {
      throw UnreadableInput.because(file.name(), noForest.get().conclusion(explanation.notation()));
    }
    return ExitStatus.DONE;
  }

  private static ReportFormat format(Arguments arguments) {
    if (arguments.has(JSON)) {
      return ReportFormat.JSON;
    }
    return arguments.has(HTML) ? ReportFormat.HTML : ReportFormat.TEXT;
  }
}
