package dev.cnflens.cli;

import dev.cnflens.arithmetic.Rational;
import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.space.ModelSpace;
import dev.cnflens.ide.numbers.MachineNumbers;
import dev.cnflens.ide.report.VariableRows;
import dev.cnflens.ide.report.VariableRows.Row;
import dev.cnflens.ide.report.VariablesFormat;
import dev.cnflens.query.VariableAnalysis;
import dev.cnflens.query.VariableFacts;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code variables}: which are forced or tied, and each one's part of the answer. */
final class VariablesCommand implements Command {
  /** The rest of the time is for reading the figures off the circuit, and writing them out. */
  private static final int COUNTING_PERCENT = 90;

  private static final Option JSON = Option.flag("--json", "Print one JSON object instead of CSV.");
  private static final Option NO_COUNTS =
      Option.flag("--no-counts", "Give only what needs no count: states and ties.");

  /** Why something is missing from the output, if it is. */
  private BudgetExceeded.@Nullable Reason shortfall;

  @Override
  public Usage usage() {
    return new Usage(
        "variables",
        Usage.Files.ONE,
        "List which variables are forced or tied, and their shares.",
        List.of(
            JSON, Query.ASSUME, ShowOption.SHOW, Query.PLAIN, NO_COUNTS, ResourceLimits.TIMEOUT),
        """
          It prints a CSV row for each shown variable.
            state   always, never or open; unknown if time ran out. With no model, all are never.
            same    The literal of the lowest earlier shown variable that always has the same value.
            models  The part of the count in which the variable is true, rounded to 40 digits if weighted.
            share   models divided by the count. Empty if the count is 0 or a weight is negative.

          state and same come from a SAT solver alone, so weights do not affect them. By default the only
          limit is 60 seconds for the total. If time runs out, every row is printed with what is known,
          and the exit status is 3.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Budget budget = ResourceLimits.budget(arguments);
    CountingLimits counting = new CountingLimits(arguments, COUNTING_PERCENT);
    Query query = Query.read(arguments, console);
    VariableFacts facts = analyse(query, budget);
    VariableRows rows = new VariableRows(query.names(), facts);
    try (Counter counter = ResourceLimits.counter()) {
      if (shortfall == null && facts.isSatisfiable() && !arguments.has(NO_COUNTS)) {
        try {
          ModelSpace space = counting.modelSpace(query, counter, NO_COUNTS, console);
          rows.count(space, query.shown(), counting.budget());
        } catch (BudgetExceeded e) {
          shortfall = e.reason();
        }
      }
      VariablesFormat format = arguments.has(JSON) ? VariablesFormat.JSON : VariablesFormat.CSV;
      print(rows, query.shown(), format, console.out(), budget);
    }
    if (shortfall != null) {
      String missing =
          facts.isComplete() ? "Counts are missing. " : "States, ties and counts are missing. ";
      throw new Failure(ExitStatus.OUT_OF_BUDGET, missing + ResourceLimits.describe(shortfall));
    }
    return ExitStatus.DONE;
  }

  private VariableFacts analyse(Query query, Budget budget) {
    VariableAnalysis analysis = null;
    try {
      analysis = new VariableAnalysis(query.formula(), query.question()::isShown, budget);
      analysis.advance(Long.MAX_VALUE, budget);
    } catch (BudgetExceeded e) {
      shortfall = e.reason();
    }
    return analysis == null ? VariableFacts.NONE : analysis.facts();
  }

  private void print(
      VariableRows rows, int[] variables, VariablesFormat format, Writer out, Budget budget)
      throws IOException {
    Optional<Rational> whole = rows.total();
    Optional<String> total = whole.flatMap(t -> spell(t, () -> MachineNumbers.value(t), budget));
    out.write(format.start(rows.facts(), total));
    boolean counts = total.isPresent();
    for (int variable : variables) {
      Optional<Row> row =
          counts
              ? spell(whole.orElseThrow(), () -> rows.withCount(variable, budget), budget)
              : Optional.empty();
      counts = row.isPresent();
      out.write(
          format.row(row.orElseGet(() -> rows.withoutCount(variable)), variable == variables[0]));
    }
    out.write(format.end());
  }

  /** Nothing if the time runs out while a number as long as the total is written out. */
  private <T> Optional<T> spell(Rational total, Supplier<T> work, Budget budget) {
    long bits = (long) total.numerator().bitLength() + total.denominator().bitLength();
    try {
      return Optional.of(ResourceLimits.spell(bits, budget, work));
    } catch (BudgetExceeded e) {
      shortfall = e.reason();
      return Optional.empty();
    }
  }
}
