package dev.cnflens.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every engine as a whole process, on the shapes of formula that suit the published methods. */
final class MethodSuite {
  private static final List<String> ENGINES = List.of("auto", "search", "table", "degree", "tree");

  private MethodSuite() {}

  static void run(Bench bench) throws IOException, InterruptedException {
    List<String> columns = new ArrayList<>(List.of("Formula"));
    ENGINES.forEach(engine -> columns.add("`" + engine + "`, s"));
    bench.report().table("Engines", columns);
    for (Map.Entry<String, String> formula : formulas().entrySet()) {
      Path file = bench.scratch("formula.txt", formula.getValue());
      List<String> cells = new ArrayList<>(List.of(formula.getKey()));
      Optional<String> agreed = Optional.empty();
      for (String engine : ENGINES) {
        Result result =
            bench.product(engine, "--engine " + engine).count(file, "mc", bench.timeout());
        cells.add(
            agreed
                .map(
                    answer ->
                        bench.report().check(result, answer, "mc", engine, false, formula.getKey()))
                .orElse(result)
                .cell());
        agreed = agreed.or(result::answer);
      }
      bench.report().row(cells);
    }
  }

  private static Map<String, String> formulas() {
    Random random = new Random(1);
    Map<String, String> formulas = new LinkedHashMap<>();
    formulas.put("Path of 100,000 variables", dimacs(100_000, i -> i + " " + (i + 1)));
    formulas.put(
        "Random tree of 100,000 variables",
        dimacs(
            100_000,
            i -> (random.nextBoolean() ? "" : "-") + (1 + random.nextInt(i)) + " " + (i + 1)));
    formulas.put(
        "300 random patterns over 40 variables", lines(300, i -> pattern(random, 40, "01*")));
    formulas.put(
        "2,000 independent patterns over 200 variables",
        lines(2000, i -> Integer.toBinaryString(i + 2048) + pattern(random, 188, "01*")));
    formulas.put(
        "16 clauses of about 50 literals over 1,000 variables",
        lines(16, i -> pattern(random, 1000, "1" + "*".repeat(19))));
    return formulas;
  }

  private static String dimacs(int variables, IntFunction<String> clause) {
    return "p cnf "
        + variables
        + " "
        + (variables - 1)
        + "\n"
        + lines(variables - 1, i -> clause.apply(i) + " 0");
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String pattern(Random random, int width, String symbols) {
    return random
        .ints(width, 0, symbols.length())
        .mapToObj(i -> symbols.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
