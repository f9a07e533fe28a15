package dev.cnflens.cli;

import dev.cnflens.budget.Budget;
import dev.cnflens.budget.BudgetExceeded;
import dev.cnflens.count.Counter;
import dev.cnflens.count.api.CountOptions;
import dev.cnflens.count.diff.Difference;
import dev.cnflens.ide.diff.Changes;
import dev.cnflens.ide.diff.ChangesJson;
import dev.cnflens.ide.diff.ChangesText;
import dev.cnflens.ide.diff.MatchBy;
import dev.cnflens.ide.diff.Side;
import dev.cnflens.ide.diff.TextComparison;
import dev.cnflens.ide.diff.VariableMatching;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code diff}: the models that a new formula keeps, loses and gains. */
final class DiffCommand implements Command {
  private static final Option JSON = Option.flag("--json", "Print one JSON object.");
  private static final Option MATCH =
      new Option("--match", "name|number", "Match the variables this way alone.");

  @Override
  public Usage usage() {
    return new Usage(
        "diff",
        Usage.Files.TWO,
        "Compare two formulas' models; exit with 1 if they differ.",
        List.of(JSON, ShowOption.SHOW, MATCH, ResourceLimits.TIMEOUT),
        """
          The relation is equivalent, narrower (models are lost), wider (gained) or different (both).
          It needs only a SAT solver, as do the example models and the variables that became never or
          always true. The exit status is 3 if time runs out before the relation is known. The counts
          come last; only --timeout ends a hard one, and a missing count does not change the status.

          A file with show lines is compared on its shown variables. A variable that only one file has
          is free in the other. Weights play no part, but a difference in them is noted.
          """);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    if (arguments.files().stream().allMatch("-"::equals)) {
      throw usage().misuse("Only one of the two files can be standard input.");
    }
    Optional<MatchBy> choice = arguments.choice(MATCH, MatchBy.values());
    Budget budget = ResourceLimits.budget(arguments);
    Input input = Input.of(arguments, console);
    try (Counter counter = ResourceLimits.counter()) {
      TextComparison comparison;
      try {
        List<Side> sides = read(arguments, input, console);
        // Matching the names of two large files takes seconds, and cannot be cancelled.
        comparison =
            ResourceLimits.within(
                budget,
                () -> new TextComparison(match(sides, choice), counter, CountOptions.DEFAULT));
      } catch (UnreadableInput e) {
        if (e.shortfall().isPresent()) {
          printUnread(e.shortfall().get(), arguments.has(JSON), console);
        }
        throw e;
      } catch (BudgetExceeded e) {
        printUnread(e.reason(), arguments.has(JSON), console);
        throw e;
      }
      return compare(comparison, arguments.has(JSON), console, budget);
    }
  }

  private static void printUnread(BudgetExceeded.Reason reason, boolean json, Console console)
      throws IOException {
    console.println(json ? ChangesJson.unread(reason).toString() : ChangesText.UNREAD);
  }

  private static int compare(
      TextComparison comparison, boolean json, Console console, Budget budget) throws IOException {
    Changes examples = comparison.findExamples(budget);
    if (!json) {
      console.out().write(ChangesText.examples(examples));
      console.out().flush();
    }
    Changes fixed = comparison.findNewlyFixed(budget);
    Optional<String> advice = comparison.adviseOnShowing(budget);
    if (json) {
      advice.ifPresent(sentence -> console.warn("cnf-lens: " + sentence));
    } else {
      console.out().write(ChangesText.newlyFixed(fixed));
      console.out().write(advice.map(sentence -> "\n" + sentence + "\n").orElse(""));
      console.out().flush();
    }
    Changes changes = comparison.count(budget);
    try {
      printEnding(changes, json, console, budget);
    } catch (BudgetExceeded e) {
      changes = changes.withoutCounts(e.reason());
      printEnding(changes, json, console, budget);
    }
    changes
        .shortfall()
        .ifPresent(reason -> console.warn("cnf-lens: " + ResourceLimits.describe(reason)));
    return status(changes.difference());
  }

  /** Prints nothing if the time runs out while the counts are written out. */
  private static void printEnding(Changes changes, boolean json, Console console, Budget budget)
      throws IOException {
    int bits = changes.longestCountBits();
    if (json) {
      ResourceLimits.spell(bits, budget, () -> new ChangesJson(changes)).writeTo(console.out());
      console.println("");
    } else {
      console.out().write(ResourceLimits.spell(bits, budget, () -> ChangesText.counts(changes)));
    }
  }

  private static List<Side> read(Arguments arguments, Input input, Console console) {
    List<FormulaFile> files = arguments.files().stream().map(input::formula).toList();
    List<Set<Integer>> shown =
        arguments.has(ShowOption.SHOW) ? ShowOption.read(arguments, files, input) : List.of();
    List<Side> sides = new ArrayList<>();
    for (FormulaFile file : files) {
      if (shown.isEmpty() && Side.obstacle(file.snapshot()).isPresent()) {
        throw file.firstError();
      }
      file.warnOfReading(console);
      String label = file.name().equals("-") ? "standard input" : file.name();
      sides.add(
          shown.isEmpty()
              ? new Side(label, file.snapshot())
              : Side.showing(label, file.snapshot(), shown.get(sides.size())));
    }
    return sides;
  }

  private static VariableMatching match(List<Side> sides, Optional<MatchBy> choice) {
    VariableMatching matching =
        choice.isPresent()
            ? VariableMatching.of(sides.get(0), sides.get(1), choice.get())
            : VariableMatching.of(sides.get(0), sides.get(1));
    if (matching.lacksNames()) {
      throw new Failure("--match name needs names in both files.");
    }
    return matching;
  }

  /** Missing counts do not matter, as long as it is known whether the formulas differ. */
  private static int status(Difference difference) {
    if (difference.isProvenChanged()) {
      return ExitStatus.FINDINGS;
    }
    return difference.relation() == Difference.Relation.EQUIVALENT
        ? ExitStatus.DONE
        : ExitStatus.OUT_OF_BUDGET;
  }
}
