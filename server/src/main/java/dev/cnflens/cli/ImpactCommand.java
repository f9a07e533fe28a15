package dev.cnflens.cli;

import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.count.Counter;
import dev.cnflens.ide.Snapshot;
import dev.cnflens.ide.report.Impact;
import dev.cnflens.ide.report.ImpactCsv;
import dev.cnflens.ide.report.ImpactJson;
import java.io.IOException;
import java.util.List;

/** {@code impact}: what each clause and each variable does to the count. */
final class ImpactCommand implements Command {
  private static final Option JSON = Option.flag("--json", "Print one JSON object instead of CSV.");
  private static final Option CLAUSES = Option.flag("--clauses", "List the clauses alone.");
  private static final Option VARIABLES = Option.flag("--variables", "List the variables alone.");

  @Override
  public Usage usage() {
    return new Usage(
        "impact",
        Usage.Files.ONE,
        "List each clause's and variable's part in the count.",
        List.of(JSON, CLAUSES, VARIABLES, ResourceLimits.TIMEOUT),
        """
          It prints two CSV tables about plain #SAT, with a blank line between them. A rule with all of its
          loop is one row, and so is an XOR or cardinality line.
            alone   The assignments that falsify the clause.
            new     Those that falsify no earlier clause. The column sums to #FAL.
            only    Those that falsify no other clause: the models gained by deleting it.
            models  The models in which the variable is true.

          The variables cost one search in all, and the clauses up to two each. At the time limit, the
          CSV rows printed so far are exact; JSON is all or nothing.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    arguments.forbidBoth(CLAUSES, VARIABLES);
    Budget budget = ResourceLimits.budget(arguments);
    FormulaFile file = Input.of(arguments, console).formula(arguments.file());
    Snapshot snapshot = file.countable();
    file.warnOfReading(console);
    try (Counter counter = ResourceLimits.counter()) {
      Impact impact = new Impact(snapshot, counter, budget);
      boolean clauses = !arguments.has(VARIABLES);
      boolean variables = !arguments.has(CLAUSES);
      if (arguments.has(JSON)) {
        printJson(impact, clauses, variables, console);
      } else {
        printCsv(impact, clauses, variables, console);
      }
    }
    return ExitStatus.DONE;
  }

  private static void printJson(Impact impact, boolean clauses, boolean variables, Console console)
      throws IOException {
    JsonObject json = new JsonObject();
    if (clauses) {
      json.add("clauses", ImpactJson.clauses(impact.clauses()));
    }
    if (variables) {
      json.add("variables", ImpactJson.variables(impact.variables()));
    }
    console.println(json.toString());
  }

  private static void printCsv(Impact impact, boolean clauses, boolean variables, Console console)
      throws IOException {
    if (clauses) {
      ImpactCsv.writeClauses(impact.clauses(), console.out());
    }
    if (clauses && variables) {
      console.println("");
    }
    if (variables) {
      ImpactCsv.writeVariables(impact.variables(), console.out());
    }
  }
}
