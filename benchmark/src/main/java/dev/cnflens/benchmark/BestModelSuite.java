package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.number;

import dev.cnflens.formula.Formula;
import dev.cnflens.syntax.write.FormulaWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The time until each kind of best model is proven, as a whole process. */
final class BestModelSuite {
  private static final int FLIPS = 20;

  private BestModelSuite() {}

  static void run(Bench bench, List<Instance> instances) throws IOException, InterruptedException {
    bench
        .report()
        .table(
            "Best models: seconds until proven, and the cost",
            List.of("File", "Fewest", "Most", "Heaviest", "Nearest, " + FLIPS + " flipped"));
    for (Instance instance : instances) {
      Formula formula = instance.formula();
      Random random = new Random(1);
      List<String> cells = new ArrayList<>(List.of(instance.name()));
      cells.add(best(bench, instance.path(), formula, "fewest --plain"));
      cells.add(best(bench, instance.path(), formula, "most --plain"));
      cells.add(
          best(
              bench,
              bench.scratch("weighted.cnf", weighted(formula, random)),
              formula,
              "heaviest"));
      String varied = "--plain --sample 1 --varied --seed 1";
      List<BitSet> start =
          ModelsRun.of(bench, instance.path(), formula, varied, bench.timeout()).models();
      if (start.isEmpty()) {
        cells.add("no model");
      } else {
        Path near = bench.scratch("near.txt", flipped(start.get(0), formula.variables(), random));
        cells.add(
            best(
                bench,
                instance.path(),
                formula,
                "nearest --plain --near " + Bench.quoted("@" + near)));
      }
      bench.report().row(cells);
    }
    bench
        .report()
        .note(
            "For the heaviest, each variable is true with a seeded probability of three digits. Its time includes the count for the model's probability.");
  }

  private static String best(Bench bench, Path file, Formula formula, String goal)
      throws IOException, InterruptedException {
    ModelsRun run = ModelsRun.of(bench, file, formula, "--best " + goal, bench.timeout());
    boolean proven = run.json().has("optimal") && run.json().get("optimal").getAsBoolean();
    String seconds = proven ? number(run.result().seconds()) : "unproven";
    if (!run.json().has("cost")) {
      return seconds;
    }
    int cost = run.json().get("cost").getAsInt();
    if (proven && run.json().has("broken") && cost > FLIPS) {
      bench
          .report()
          .fail("The nearest model of " + file.getFileName() + " is not " + cost + " away");
    }
    return seconds + " (" + cost + ")";
  }

  private static String weighted(Formula formula, Random random) {
    StringBuilder text = new StringBuilder(FormulaWriter.dimacs(formula));
    for (int variable = 1; variable <= formula.variables(); variable++) {
      int thousandths = 1 + random.nextInt(999);
      text.append("c p weight " + variable + " " + thousandths / 1000.0 + " 0\n");
      text.append("c p weight -" + variable + " " + (1000 - thousandths) / 1000.0 + " 0\n");
    }
    return text.toString();
  }

  private static String flipped(BitSet model, int variables, Random random) {
    random.ints(1, variables + 1).distinct().limit(Math.min(FLIPS, variables)).forEach(model::flip);
    return IntStream.rangeClosed(1, variables)
        .mapToObj(variable -> Integer.toString(model.get(variable) ? variable : -variable))
        .collect(Collectors.joining(" ", "v ", " 0\n"));
  }
}
