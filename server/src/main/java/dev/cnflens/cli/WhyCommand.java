package dev.cnflens.cli;

import com.google.gson.stream.JsonWriter;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.ide.assumptions.AssumptionList;
import dev.cnflens.ide.assumptions.InvalidAssumption;
import dev.cnflens.ide.models.ModelWriter;
import dev.cnflens.ide.models.WhyReport;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code why}: the clauses and assumptions that force a literal, or that have no model. */
final class WhyCommand implements Command {
  private static final Option JSON = Option.flag("--json", "Print one JSON object.");
  private static final Option LITERAL =
      new Option("--literal", "L", "Ask what forces this literal or name, not what has no model.");

  @Override
  public Usage usage() {
    return new Usage(
        "why",
        Usage.Files.ONE,
        "Show the lines that force a literal, or that have no model.",
        List.of(JSON, LITERAL, Repairing.REPAIR, Query.ASSUME, Query.PLAIN, ResourceLimits.TIMEOUT),
        """
          It prints a set of lines and assumptions from which none can be left out, though a smaller set
          may exist. Of a loop it names only the rounds that are needed. If there is no such set, it
          prints a model that shows it. The exit status is 0 either way, and no count is needed.

          --repair drops a rule with all of its loop. It drops no line where as few assumptions will do,
          and prefers short and late lines. At the time limit it prints the best so far and exits with 3.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    arguments.forbidBoth(LITERAL, Repairing.REPAIR);
    Budget budget = ResourceLimits.budget(arguments);
    Query query = Query.read(arguments, console);
    int literal = literal(arguments, query);
    Repairing repairing = new Repairing(query, console);
    if (arguments.has(Repairing.REPAIR) && !arguments.has(JSON)) {
      try {
        repairing.search(budget);
      } finally {
        repairing.printText();
      }
      return ExitStatus.DONE;
    }
    WhyReport report;
    try {
      if (arguments.has(Repairing.REPAIR)) {
        repairing.search(budget);
      }
      report = WhyReport.of(query.snapshot(), query.assumptions(), literal, budget);
    } catch (BudgetExceeded e) {
      if (arguments.has(JSON)) {
        String reason = e.reason().name().toLowerCase(Locale.ROOT);
        String repair = repairing.json().map(json -> ",\"repair\":" + json).orElse("");
        console.println("{\"forced\":null,\"reason\":\"" + reason + "\"" + repair + "}");
      }
      throw e;
    }
    // A model proves nothing about a variable that it leaves out.
    int[] listed =
        IntStream.rangeClosed(1, query.formula().ownVariables())
            .filter(variable -> query.question().isShown(variable) || variable == Math.abs(literal))
            .toArray();
    if (arguments.has(JSON)) {
      printJson(report, repairing.json(), ModelWriter.jsonNumbers(listed), console);
    } else {
      printText(report, ModelWriter.lines(listed, query.names()), console);
    }
    return ExitStatus.DONE;
  }

  private static int literal(Arguments arguments, Query query) {
    try {
      return arguments
          .text(LITERAL)
          .map(text -> AssumptionList.literal(text, query.snapshot().reading()))
          .orElse(0);
    } catch (InvalidAssumption e) {
      throw new Failure(LITERAL.name() + ": " + e.getMessage());
    }
  }

  private static void printText(WhyReport report, ModelWriter models, Console console)
      throws IOException {
    console.println(report.title());
    for (WhyReport.UsedAssumption assumption : report.assumptions()) {
      console.println("  assumed: " + assumption.text());
    }
    for (WhyReport.UsedClause clause : report.clauses()) {
      console.println("  line " + (clause.line() + 1) + ": " + clause.text());
      if (!clause.rounds().isEmpty()) {
        console.println(
            "    with "
                + clause.rounds().stream()
                    .map(WhyReport.UsedRound::values)
                    .collect(Collectors.joining("; ")));
      }
    }
    if (report.model().isPresent()) {
      console.println(models.spell(report.model().get()));
    }
  }

  private static void printJson(
      WhyReport report, Optional<String> repair, ModelWriter models, Console console)
      throws IOException {
    JsonWriter json = new JsonWriter(console.out()).beginObject();
    json.name("forced").value(report.isForced());
    List<WhyReport.UsedClause> constraints = report.clauses();
    write(json.name("lines"), constraints.stream().mapToInt(clause -> clause.line() + 1));
    write(json.name("clauses"), constraints.stream().mapToInt(clause -> clause.index() + 1));
    writeRounds(report, json);
    write(
        json.name("assumptions"),
        report.assumptions().stream().mapToInt(WhyReport.UsedAssumption::literal));
    if (report.model().isPresent()) {
      json.name("model").jsonValue(models.spell(report.model().get()));
    }
    if (repair.isPresent()) {
      json.name("repair").jsonValue(repair.get());
    }
    json.endObject();
    console.println("");
  }

  /** Only where the reason rests on a loop. */
  private static void writeRounds(WhyReport report, JsonWriter json) throws IOException {
    if (report.clauses().stream().anyMatch(used -> !used.rounds().isEmpty())) {
      json.name("rounds").beginArray();
      for (WhyReport.UsedClause used : report.clauses()) {
        for (WhyReport.UsedRound round : used.rounds()) {
          json.beginObject().name("line").value(used.line() + 1L);
          json.name("with").value(round.values()).endObject();
        }
      }
      json.endArray();
    }
  }

  private static void write(JsonWriter json, IntStream numbers) throws IOException {
    json.beginArray();
    for (int number : numbers.toArray()) {
      json.value(number);
    }
    json.endArray();
  }
}
