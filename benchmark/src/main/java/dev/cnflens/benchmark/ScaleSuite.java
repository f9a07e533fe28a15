package dev.cnflens.benchmark;

import static dev.cnflens.benchmark.Report.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Large, easy files: how each command's time grows with the clauses, and what an edit costs. */
final class ScaleSuite {
  private static final List<Integer> SIZES = List.of(10_000, 100_000, 1_000_000);
  private static final int WINDOW = 10;

  /** With counts, {@code variables} prints n numbers of O(n) digits, and so is left out. */
  private static final List<String> COMMANDS =
      List.of("count", "diff", "check", "variables --no-counts", "models", "convert --to dimacs");

  /** Two clauses for each variable, each on three of ten neighbouring variables. */
  private enum Shape {
    BLOCKS("independent blocks"),
    /** The last clause of each block has a variable of the next block's first. */
    CHAIN("a chain of blocks"),
    /** The ten variables slide along, so that no narrower cut exists. */
    BAND("a band of width 10");

    final String title;

    Shape(String title) {
      this.title = title;
    }

    /** Every clause has a positive literal, so that there is a model. */
    String text(int clauses) {
      int variables = clauses / 2;
      Random random = new Random(1);
      StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauses + "\n");
      for (int clause = 0; clause < clauses; clause++) {
        int[] chosen = variablesOf(clause, variables, random);
        int positives = 1 + random.nextInt(7);
        for (int i = 0; i < chosen.length; i++) {
          text.append((positives >> i & 1) == 1 ? chosen[i] : -chosen[i]).append(' ');
        }
        text.append("0\n");
      }
      return text.toString();
    }

    private int[] variablesOf(int clause, int variables, Random random) {
      int first =
          this == BAND ? Math.min(clause / 2, variables - WINDOW) : clause / 2 / WINDOW * WINDOW;
      int[] chosen = random.ints(first + 1, first + WINDOW + 1).distinct().limit(3).toArray();
      int inBlock = clause % (2 * WINDOW);
      if (this == CHAIN && inBlock == 2 * WINDOW - 1 && first + WINDOW < variables) {
        chosen[0] = first + WINDOW + 1;
      } else if (this == CHAIN && inBlock == 0) {
        return new int[] {first + 1, first + 2, first + 3};
      }
      return chosen;
    }
  }

  private ScaleSuite() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    for (Shape shape : Shape.values()) {
      commands(bench, shape);
    }
    bench
        .report()
        .table(
            "A million clauses in a server with a heap of 1 GB",
            List.of("Shape", "Opening to count, s", "Edit to count, s", "Share", "Peak MB"));
    for (Shape shape : Shape.values()) {
      edit(bench, shape);
    }
  }

  /** The clause that an edit adds: on two variables in the middle. */
  private static String addedClause(int clauses) {
    return (clauses / 4 + 1) + " " + (clauses / 4 + 2) + " 0\n";
  }

  private static void commands(Bench bench, Shape shape) throws IOException, InterruptedException {
    List<String> columns = new ArrayList<>(List.of("Command"));
    List<Path> files = new ArrayList<>();
    for (int clauses : SIZES) {
      columns.add(clauses + " clauses, s");
      String text = shape.text(clauses);
      files.add(bench.scratch(clauses + ".cnf", text));
      bench.scratch(clauses + ".cnf.new", text + addedClause(clauses));
    }
    columns.add("Last growth");
    bench.report().table("Whole commands on " + shape.title, columns);
    for (String command : COMMANDS) {
      List<String> row = new ArrayList<>(List.of("`" + command + "`"));
      double growth = Double.NaN;
      double last = Double.NaN;
      for (Path file : files) {
        Result result = time(bench, command, file);
        row.add(result.cell());
        double seconds = result.isCounted() ? result.seconds() : Double.NaN;
        growth = seconds / last;
        last = seconds;
      }
      row.add(number(growth));
      bench.report().row(row);
    }
  }

  /** The result has an answer if the command has done all its work within the time limit. */
  private static Result time(Bench bench, String command, Path file)
      throws IOException, InterruptedException {
    String script =
        "{ "
            + Bench.quoted(bench.launcher())
            + " "
            + command
            + " --timeout "
            + bench.timeout().toSeconds()
            + (command.equals("diff") ? " {} {}.new" : " {}")
            + "; echo status $?; } 2>&1 | grep -cE '^status [^01]|not fully checked'";
    return new Contestant(command, script, false)
        .run(file, "mc", bench.timeout(), out -> Optional.of(out.strip()).filter("0"::equals));
  }

  private static void edit(Bench bench, Shape shape) throws IOException, InterruptedException {
    int clauses = SIZES.get(SIZES.size() - 1);
    String text = shape.text(clauses);
    Map<String, Object> settings = Map.of("timeoutSeconds", bench.timeout().toSeconds());
    try (ServerProcess server = new ServerProcess(bench.launcher(), settings, "-Xmx1g")) {
      Result first = server.countAfter(() -> server.open(text));
      Result edited =
          server.countAfter(
              () ->
                  server.change(
                      List.of(ServerProcess.lines(clauses / 2, 0, addedClause(clauses)))));
      if (edited.isCounted()) {
        Path file = bench.scratch("edited.cnf", text + addedClause(clauses));
        bench
            .product("count", "")
            .count(file, "mc", bench.timeout())
            .answer()
            .ifPresent(
                fresh -> bench.report().check(edited, fresh, "mc", "The server", false, "an edit"));
      }
      boolean hasBoth = first.isCounted() && edited.isCounted();
      bench
          .report()
          .row(
              List.of(
                  shape.title,
                  first.cell(),
                  edited.cell(),
                  number(hasBoth ? edited.seconds() / first.seconds() : Double.NaN),
                  number(edited.peakMegabytes())));
    }
  }
}
