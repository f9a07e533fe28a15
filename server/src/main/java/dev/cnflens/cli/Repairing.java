package dev.cnflens.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.cnflens.budget.Budget;
import dev.cnflens.choose.Repair;
import dev.cnflens.choose.Repairs;
import dev.cnflens.ide.models.RepairReport;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code why --repair}: the fewest lines and assumptions to drop, or the fewest found so far. */
final class Repairing {
  static final Option REPAIR =
      Option.flag("--repair", "Find the fewest clauses, rules or assumptions to drop for a model.");

  private final Query query;
  private final Console console;
  private @Nullable Repair best;

  Repairing(Query query, Console console) {
    this.query = query;
    this.console = console;
  }

  /** If the budget ends it, the best so far can still be printed. */
  void search(Budget budget) {
    try (ProgressLine progress = new ProgressLine(console)) {
      best =
          new Repairs(
                  query.snapshot().formula(),
                  query.assumptions(),
                  smaller -> {
                    best = smaller;
                    progress.tell(() -> report(smaller).sentence());
                  })
              .smallest(budget);
    }
  }

  void printText() throws IOException {
    if (best == null) {
      return;
    }
    RepairReport report = report(best);
    console.println(report.sentence());
    for (String assumption : report.assumptions()) {
      console.println("  assumed: " + assumption);
    }
    for (RepairReport.Line line : report.lines()) {
      console.println("  line " + (line.line() + 1) + ": " + line.text());
    }
  }

  /** The value of the field {@code repair}, if one has been found. */
  Optional<String> json() {
    if (best == null) {
      return Optional.empty();
    }
    JsonObject json = new JsonObject();
    json.add("lines", array(report(best).lines().stream().map(line -> line.line() + 1)));
    json.add("clauses", array(best.constraints().stream().map(index -> index + 1)));
    json.add("assumptions", array(best.assumptions().stream()));
    json.addProperty("optimal", best.optimal());
    return Optional.of(json.toString());
  }

  private RepairReport report(Repair repair) {
    return new RepairReport(query.snapshot(), repair);
  }

  private static JsonArray array(Stream<Integer> numbers) {
    JsonArray array = new JsonArray();
    numbers.forEach(array::add);
    return array;
  }
}
